"""Zones, heights and a likelihood from QGIS layers."""

import json
import unittest
from typing import Any

from fixture import FIELD, POND, SCRATCH, Feedback, drawn, run
from osgeo import gdal, osr
from qgis.core import QgsField, QgsProcessingException, QgsRasterLayer
from qgis.PyQt.QtCore import QVariant

BASE = "650000,5320000 [EPSG:25832]"


def ramp(name: str, west: int, unit: str) -> QgsRasterLayer:
    """Eight kilometres square, rising eastward by one unit in each cell of 10 m."""
    path = str(SCRATCH / f"{name}.tif")
    raster = gdal.GetDriverByName("GTiff").Create(path, 800, 800, 1, gdal.GDT_UInt16)
    raster.SetGeoTransform((west, 10, 0, 5324000, 0, -10))
    crs = osr.SpatialReference()
    crs.ImportFromEPSG(32632)
    raster.SetSpatialRef(crs)
    raster.GetRasterBand(1).SetUnitType(unit)
    raster.WriteRaster(0, 0, 800, 800, b"".join(column.to_bytes(2, "little") for column in range(800)) * 800)
    del raster
    return QgsRasterLayer(path, name)


def summary(**values: Any) -> Any:
    return json.loads(run(team=1, obstacles=[], **values)["SUMMARY"])


class GroundTest(unittest.TestCase):
    def test_a_zone_over_everything_slows_the_team_by_its_factor(self) -> None:
        zones = drawn("Polygon", FIELD)
        zones.dataProvider().addAttributes([QgsField("speedFacto", QVariant.Double)])
        zones.dataProvider().changeAttributeValues({1: {0: 0.5}})
        zones.updateFields()

        plan = summary(zones=[zones])

        self.assertAlmostEqual(plan["durationS"] / plan["trackLengthM"], 2, delta=0.02)

    def test_heights_keep_their_unit_and_a_tile_elsewhere_is_passed_over(self) -> None:
        """A slope of 0.1 has 5.7 degrees, and one of 0.03 has 1.7."""
        plan = summary(elevation=[ramp("away", 700000, "m"), ramp("feet", 646000, "ft")], maxSlope=3, base=BASE)
        self.assertGreater(plan["climbM"], 0)
        with self.assertRaisesRegex(QgsProcessingException, "all of the free ground is steeper"):
            summary(elevation=[ramp("metres", 646000, "m")], maxSlope=3)

    def test_a_likelihood_gives_a_chance_and_a_layer(self) -> None:
        segments = drawn("Polygon", POND)
        segments.dataProvider().addAttributes([QgsField("POA", QVariant.Double)])
        segments.dataProvider().changeAttributeValues({1: {0: 0.3}})
        segments.updateFields()
        feedback = Feedback()

        results = run(
            "plan",
            feedback,
            team=1,
            timeLimit="10min",
            obstacles=[],
            likelihood=[segments],
            OUTPUT_LIKELIHOOD="memory:",
        )

        self.assertRegex("\n".join(feedback.notes), r"(99|100) % chance of a find")
        self.assertAlmostEqual(sum(part["poa"] for part in results["OUTPUT_LIKELIHOOD"].getFeatures()), 1)

    def test_heights_that_are_all_elsewhere_are_refused(self) -> None:
        with self.assertRaisesRegex(QgsProcessingException, "does not cover the area"):
            summary(elevation=[ramp("far", 700000, "m")])
