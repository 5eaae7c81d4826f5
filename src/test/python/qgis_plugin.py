"""The zipped plugin in real QGIS, against sweep serve. ClientsIT starts the server and sets the environment."""

import json
import os
import sys
import unittest
from pathlib import Path
from typing import Any
from urllib.request import Request, urlopen
from xml.sax.saxutils import escape

import gateway
import headless
from qgis.core import (
    QgsApplication,
    QgsAuthMethodConfig,
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsFeature,
    QgsFillSymbol,
    QgsGeometry,
    QgsMapSettings,
    QgsPointXY,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsProject,
    QgsVectorLayer,
)

ADDRESS = os.environ["WPS_URL"]
SCRATCH = Path(os.environ["SCRATCH"])
COMMAND_LINE = Path(os.environ["COMMAND_LINE_PLAN"])
FLEET = json.loads((COMMAND_LINE / "summary.json").read_text())["robots"]
APPLICATION = headless.start(SCRATCH / "profile", os.environ["PLUGIN_ZIP"])

import processing  # noqa: E402  It is on the path only once QGIS has started.

UTM = "EPSG:25832"
# 400 m by 290 m. A disc sensor 50 m wide takes 6 robots, or 3 + 4 beside the pond.
FIELD = "POLYGON((650000 5320000, 650400 5320000, 650400 5320290, 650000 5320290, 650000 5320000))"
POND = "POLYGON((650100 5320110, 650300 5320110, 650300 5320130, 650100 5320130, 650100 5320110))"


class Feedback(QgsProcessingFeedback):
    def __init__(self) -> None:
        super().__init__()
        self.warnings: list[str] = []

    def pushWarning(self, warning: str) -> None:
        self.warnings.append(warning)


def village(name: str) -> QgsVectorLayer:
    return QgsVectorLayer(f"sample-data/village/{name}.geojson", name)


def drawn(kind: str, *shapes: str) -> QgsVectorLayer:
    layer = QgsVectorLayer(f"{kind}?crs={UTM}", "drawn", "memory")
    for shape in shapes:
        feature = QgsFeature()
        feature.setGeometry(QgsGeometry.fromWkt(shape))
        layer.dataProvider().addFeature(feature)
    return layer


def reprojected(layer: QgsVectorLayer, crs: str) -> QgsVectorLayer:
    return processing.run("native:reprojectlayer", {"INPUT": layer, "TARGET_CRS": crs, "OUTPUT": "memory:"})["OUTPUT"]


def union(layer: QgsVectorLayer) -> QgsGeometry:
    return QgsGeometry.unaryUnion([feature.geometry() for feature in reprojected(layer, UTM).getFeatures()])


def run(algorithm: str = "plan", feedback: Any = None, **values: Any) -> Any:
    field = {"area": drawn("Polygon", FIELD), "obstacles": [drawn("Polygon", POND)], "sensor": "disc", "sweepWidth": 50}
    return processing.run(f"sweepguard:{algorithm}", {"address": ADDRESS, **field, **values}, feedback=feedback)


def stored_password() -> str:
    manager = QgsApplication.authManager()
    manager.setMasterPassword("test-only", True)
    config = QgsAuthMethodConfig("Basic")
    config.setName("gateway")
    config.setConfigMap({"username": gateway.USER, "password": gateway.PASSWORD})
    manager.storeAuthenticationConfig(config)
    return str(config.id())


class PluginTest(unittest.TestCase):
    def assert_on_free_ground(self, tracks: QgsVectorLayer, area: QgsVectorLayer, obstacles: QgsVectorLayer) -> None:
        free = union(area).difference(union(obstacles))
        self.assertTrue(free.buffer(0.05, 4).contains(union(tracks)))
        self.assertLess(free.difference(union(tracks).buffer(30, 8)).area(), 1, "ground far from every track")

    def test_village_loads_as_styled_layers_in_the_right_place(self) -> None:
        area, obstacles = village("area"), village("obstacles")
        names = ["positions", "tracks", "frontiers", "unswept", "cells"]
        values = {"address": ADDRESS, "area": area, "obstacles": [obstacles], "sweepWidth": 64}
        outputs = {f"OUTPUT_{name.upper()}": "TEMPORARY_OUTPUT" for name in names}

        results = processing.runAndLoadResults("sweepguard:plan", {**values, **outputs})

        self.assertEqual(results["FLEET"], FLEET)
        loaded = {name: QgsProject.instance().mapLayersByName(name.capitalize())[0] for name in names}
        for name, layer in loaded.items():
            with self.subTest(name):
                expected = json.loads((COMMAND_LINE / f"{name}.geojson").read_text())["features"]
                self.assertTrue(layer.isValid())
                self.assertEqual(layer.renderer().type(), "RuleRenderer")
                self.assertEqual(layer.featureCount(), len(expected))
                for feature, same in zip(layer.getFeatures(), expected):
                    self.assertTrue(feature.geometry().isGeosValid())
                    self.assertCountEqual(layer.fields().names(), same["properties"])
                    for attribute, value in same["properties"].items():
                        self.assertAlmostEqual(feature[attribute], value, delta=0.01, msg=attribute)
        self.assert_on_free_ground(loaded["tracks"], area, obstacles)
        self.check_picture(list(loaded.values()), area, obstacles)

    def check_picture(self, plan: list[QgsVectorLayer], area: QgsVectorLayer, obstacles: QgsVectorLayer) -> None:
        obstacles.renderer().setSymbol(QgsFillSymbol.createSimple({"color": "#555555", "outline_style": "no"}))
        settings = QgsMapSettings()
        settings.setDestinationCrs(QgsCoordinateReferenceSystem(UTM))
        settings.setExtent(union(area).boundingBox().buffered(15))
        picture = headless.render([obstacles, *plan], settings)
        picture.save("target/qgis-plan.png")

        to_map = QgsCoordinateTransform(plan[0].crs(), settings.destinationCrs(), QgsProject.instance())
        colours = set()
        for robot in plan[0].getFeatures():
            pixel = settings.mapToPixel().transform(to_map.transform(robot.geometry().asPoint()))
            colours.add(picture.pixelColor(int(pixel.x()), int(pixel.y())).name())
        self.assertLessEqual({"#0072b2", "#d55e00", "#009e73"}, colours)

    def test_layers_in_different_crss_come_back_in_the_areas(self) -> None:
        area, pond = drawn("Polygon", FIELD), drawn("Polygon", POND)
        local = "PROJ:+proj=tmerc +lat_0=48 +lon_0=11 +ellps=GRS80"
        for crs, expected in ((UTM, UTM), ("EPSG:31468", "EPSG:31468"), (local, "EPSG:4326")):
            with self.subTest(crs):
                results = run(
                    area=reprojected(area, crs), obstacles=[reprojected(pond, "EPSG:3857")], OUTPUT_TRACKS="memory:"
                )
                self.assertEqual(results["FLEET"], 7)
                self.assertEqual(results["OUTPUT_TRACKS"].crs().authid(), expected)
                self.assert_on_free_ground(results["OUTPUT_TRACKS"], area, pond)

    def test_centre_clicked_on_a_map_in_another_crs(self) -> None:
        centre = QgsPointXY(650050, 5320200)
        crs = QgsCoordinateReferenceSystem
        click = QgsCoordinateTransform(crs(UTM), crs("EPSG:3857"), QgsProject.instance()).transform(centre)

        ring = run(
            sweep="circular", center=f"{click.x()},{click.y()} [EPSG:3857]", at="40", OUTPUT_FRONTIERS="memory:"
        )["OUTPUT_FRONTIERS"]

        self.assertEqual(ring.featureCount(), 1)
        circle = union(ring)  # Its vertex iterator does not keep it alive.
        for vertex in circle.vertices():
            self.assertAlmostEqual(centre.distance(vertex.x(), vertex.y()), 40, delta=0.05)

    def test_drawn_fronts_are_sent(self) -> None:
        fronts = drawn("LineString", *(f"LINESTRING(649900 {y}, 650500 {y})" for y in (5319990, 5320300)))
        self.assertEqual(run(sweep="fronts", fronts=fronts, obstacles=[], sweepWidth=45)["FLEET"], 9)

    def test_no_ground_is_dropped_in_silence(self) -> None:
        feedback = Feedback()
        bow_tie = "POLYGON((650000 5320000, 650400 5320290, 650400 5320000, 650000 5320290, 650000 5320000))"

        results = run(area=drawn("Polygon", bow_tie, ""), obstacles=[drawn("Polygon")], feedback=feedback)

        self.assertAlmostEqual(json.loads(results["SUMMARY"])["freeAreaM2"], 400 * 290 / 2, delta=1)
        self.assertRegex("\n".join(feedback.warnings), "(?s)without a geometry.*layer is empty.*area")
        with self.assertRaisesRegex(QgsProcessingException, "missing.gpkg|obstacles"):
            run(obstacles=[drawn("Polygon", POND), str(SCRATCH / "missing.gpkg")])

    def test_servers_refusal_is_shown(self) -> None:
        with self.assertRaisesRegex(QgsProcessingException, "^probability: "):
            run(probability=1.5)
        with self.assertRaisesRegex(QgsProcessingException, "The WPS is at"):
            run(address=ADDRESS + "x")

    def test_export_and_curve_are_saved(self) -> None:
        gpx = run("export", OUTPUT=str(SCRATCH / "plan.gpx"))["OUTPUT"]
        curve = run("fleetcurve", sensor="exponential", minRobots=5, maxRobots=8, OUTPUT=str(SCRATCH / "curve.json"))

        self.assertEqual(QgsVectorLayer(f"{gpx}|layername=tracks").featureCount(), 7)
        self.assertEqual([p["robots"] for p in json.loads(Path(curve["OUTPUT"]).read_text())["points"]], [5, 6, 7, 8])

    def test_stored_authentication_is_used(self) -> None:
        secured = gateway.Gateway(ADDRESS)
        self.addCleanup(secured.stop)

        with self.assertRaisesRegex(QgsProcessingException, "Forbidden.*authentication"):
            run(address=secured.address)
        self.assertEqual(run(address=secured.address, authentication=stored_password())["FLEET"], 7)
        self.assertIn("GetExecutionStatus", secured.paths[-1])

    def test_progress_is_shown_and_cancel_dismisses_the_job(self) -> None:
        slow = gateway.Gateway(ADDRESS, stall=True)
        self.addCleanup(slow.stop)
        feedback = Feedback()
        feedback.progressChanged.connect(lambda percent: feedback.cancel() if percent == 40 else None)

        results = run(
            address=slow.address, authentication=stored_password(), feedback=feedback, OUTPUT_TRACKS="memory:"
        )

        self.assertEqual(results, {})
        status, dismiss = slow.paths[-2:]
        self.assertIn("request=Dismiss", dismiss)
        self.assertEqual(slow.forward("GET", status, b"")[0], 404)

    def test_serve_reads_the_gml_that_qgis_writes_and_the_reverse(self) -> None:
        """The exchange of QGIS's general WPS clients, in lon/lat, where GML 3.2 puts latitude first."""
        area, pond = drawn("Polygon", FIELD), drawn("Polygon", POND)
        parts = (
            Path("wps-descriptors/requests/layer-gml.xml").read_text().replace("]]>", "<![CDATA[").split("<![CDATA[")
        )
        for index, layer in ((1, area), (3, pond)):
            file = SCRATCH / f"input{index}.gml"
            processing.run("native:reprojectlayer", {"INPUT": layer, "TARGET_CRS": "EPSG:4326", "OUTPUT": str(file)})
            parts[index] = escape(file.read_text())
        request = "".join(parts).replace("application/json", "text/xml; subtype=wfs-collection/1.0")
        for version in ("1.0", "1.1"):
            for crs in ("EPSG:4326", "EPSG:32632"):
                body = request.replace("collection/1.0", f"collection/{version}").replace("EPSG:32632", crs)
                file = SCRATCH / f"tracks-{version}-{crs[5:]}.gml"
                with self.subTest(file.name), urlopen(Request(ADDRESS, body.encode()), timeout=300) as answer:
                    file.write_bytes(answer.read())
                    tracks = QgsVectorLayer(str(file))
                    self.assertEqual((tracks.featureCount(), tracks.crs().authid()), (7, crs))
                    self.assert_on_free_ground(tracks, area, pond)


if __name__ == "__main__":
    passed = unittest.main(exit=False).result.wasSuccessful()
    sys.stderr.flush()
    os._exit(0 if passed else 1)  # QGIS can crash while Python tears its objects down in no particular order.
