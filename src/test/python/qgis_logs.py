"""GPS logs as QGIS loads them: a walk of 300 m, and then a drive of 350 m that must not count."""

import json
import unittest
from datetime import datetime, timezone

from fixture import SCRATCH, UTM, Feedback, drawn, run
from qgis.core import QgsCoordinateReferenceSystem, QgsCoordinateTransform, QgsProject, QgsVectorLayer

START = 1_778_317_200
WALK = [(650050 + 10 * i, 5320050, START + 10 * i) for i in range(31)]
DRIVE = [(650350 - 30 * i, 5320050 + 18 * i, START + 300 + 2 * i) for i in range(1, 11)]
TO_LON_LAT = QgsCoordinateTransform(
    QgsCoordinateReferenceSystem(UTM), QgsCoordinateReferenceSystem("EPSG:4326"), QgsProject.instance()
)


def fixes(north: float = 0) -> list[tuple[float, float, str]]:
    points = [(TO_LON_LAT.transform(x, y + north), time) for x, y, time in WALK + DRIVE]
    return [(p.x(), p.y(), f"{datetime.fromtimestamp(time, timezone.utc):%Y-%m-%dT%H:%M:%SZ}") for p, time in points]


def saved(name: str, text: str) -> str:
    (SCRATCH / name).write_text(text)
    return str(SCRATCH / name)


def gpx() -> str:
    points = "".join(f'<trkpt lon="{x}" lat="{y}"><time>{time}</time></trkpt>' for x, y, time in fixes())
    route = "".join(f'<rtept lon="{x}" lat="{y}"/>' for x, y, _ in fixes()[:31:30])
    return saved("log.gpx", f'<gpx version="1.1"><rte>{route}</rte><trk><trkseg>{points}</trkseg></trk></gpx>')


class LogsTest(unittest.TestCase):
    def assess(self, layer: QgsVectorLayer) -> tuple[float, int, str]:
        self.assertTrue(layer.isValid())
        feedback = Feedback()
        summary = json.loads(run("assess", feedback, walked=[layer], obstacles=[])["SUMMARY"])
        return summary["trackLengthM"], summary["tracks"], "\n".join(feedback.warnings)

    def test_a_drive_in_a_timed_layer_is_left_out(self) -> None:
        line = {"type": "LineString", "coordinates": [fix[:2] for fix in fixes()]}
        times = [fix[2] for fix in fixes()]
        layers = {
            "track_points": QgsVectorLayer(f"{gpx()}|layername=track_points"),
            "measures": drawn("LineStringM", f"LINESTRINGM({','.join(f'{x} {y} {t}' for x, y, t in WALK + DRIVE)})"),
            "measured points": drawn("PointM", *(f"POINTM({x} {y} {t * 1000})" for x, y, t in WALK + DRIVE)),
        }
        for name, properties in (
            ("list", {"coordTimes": times}),
            ("nested", {"coordinateProperties": {"times": times}}),
        ):
            feature = {"type": "Feature", "properties": properties, "geometry": line}
            layers[name] = QgsVectorLayer(saved(f"{name}.geojson", json.dumps(feature)))
        for name, layer in layers.items():
            with self.subTest(name):
                length, tracks, warnings = self.assess(layer)
                self.assertAlmostEqual(length, 300, delta=15)
                self.assertEqual(tracks, 1)
                self.assertIn("faster than searching", warnings)

    def test_the_devices_of_a_table_stay_apart(self) -> None:
        rows = [(time[:10], time[11:19], north, x, y) for north in (0, 50) for x, y, time in fixes(north)]
        text = "Date,Time,DeviceId,lon,lat\n" + "".join(",".join(map(str, row)) + "\n" for row in sorted(rows))
        source = f"file://{saved('log.csv', text)}?xField=lon&yField=lat&crs=EPSG:4326"

        length, tracks, _ = self.assess(QgsVectorLayer(source, "log", "delimitedtext"))

        self.assertAlmostEqual(length, 600, delta=30)
        self.assertEqual(tracks, 2)

    def test_the_other_layers_of_a_gpx_file_bring_their_warnings(self) -> None:
        self.assertIn("planned routes", self.assess(QgsVectorLayer(f"{gpx()}|layername=routes"))[2])
        self.assertIn("track_points", self.assess(QgsVectorLayer(f"{gpx()}|layername=tracks"))[2])
