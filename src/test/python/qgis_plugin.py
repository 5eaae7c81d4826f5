"""The zipped plugin in real QGIS, against sweep serve. Run as a script, it also runs the other QGIS tests."""

import json
import os
import sys
import unittest
from pathlib import Path
from urllib.request import Request, urlopen
from xml.sax.saxutils import escape

import gateway
import headless
from fixture import (
    ADDRESS,
    COMMAND_LINE,
    FIELD,
    FLEET,
    POND,
    SCRATCH,
    UTM,
    Feedback,
    drawn,
    reprojected,
    run,
    stored_password,
    union,
    village,
)
from qgis import processing
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsFillSymbol,
    QgsMapSettings,
    QgsPointXY,
    QgsProcessingException,
    QgsProcessingModelAlgorithm,
    QgsProject,
    QgsVectorLayer,
)


class PluginTest(unittest.TestCase):
    def assert_on_free_ground(self, tracks: QgsVectorLayer, area: QgsVectorLayer, obstacles: QgsVectorLayer) -> None:
        free = union(area).difference(union(obstacles))
        self.assertTrue(free.buffer(0.05, 4).contains(union(tracks)))
        self.assertLess(free.difference(union(tracks).buffer(30, 8)).area(), 1, "ground far from every track")

    def test_village_loads_as_styled_layers_in_the_right_place(self) -> None:
        area, obstacles = village("area"), village("obstacles")
        names = ["positions", "tracks", "frontiers", "cells"]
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

    def test_the_example_of_the_manual_runs(self) -> None:
        example = Path("docs/qgis.md").read_text().split("```python")[1].split("```")[0]
        names = {"processing": processing, "area_layer": village("area"), "houses_layer": village("obstacles")}
        before = set(QgsProject.instance().mapLayers())

        exec(example.replace("http://127.0.0.1:8090/wps", ADDRESS), names)

        (added,) = set(QgsProject.instance().mapLayers()) - before
        self.assertEqual(QgsProject.instance().mapLayer(added).featureCount(), FLEET)
        QgsProject.instance().removeMapLayer(added)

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
        self.assertGreaterEqual(len(colours), FLEET)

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

    def test_a_plans_tracks_are_assessed_and_the_rest_is_planned(self) -> None:
        ground = {"address": ADDRESS, "area": village("area"), "obstacles": [village("obstacles")], "sweepWidth": 64}
        tracks = processing.run("sweepguard:plan", {**ground, "team": 3, "OUTPUT_TRACKS": "memory:"})["OUTPUT_TRACKS"]
        tracks.setSubsetString("robot < 3")
        names = ["searched", "gaps", "coverage"]
        values: dict[str, object] = {f"OUTPUT_{name.upper()}": "TEMPORARY_OUTPUT" for name in names}
        values.update(ground, walked=[tracks])

        found = processing.runAndLoadResults("sweepguard:assess", values)
        rest = processing.run("sweepguard:plan", dict(ground, walked=[tracks], team=1))

        summary = json.loads(found["SUMMARY"])
        self.assertEqual(summary["tracks"], 2)
        self.assertAlmostEqual(found["GAP_AREA"] / summary["freeAreaM2"], 1 / 3, delta=0.1)
        self.assertLess(json.loads(rest["SUMMARY"])["trackLengthM"], summary["trackLengthM"])
        loaded = [QgsProject.instance().mapLayersByName(name.capitalize())[0] for name in names]
        self.assertAlmostEqual(sum(band["area_m2"] for band in loaded[2].getFeatures()), summary["freeAreaM2"], delta=1)
        self.assertTrue(all(0 <= band["pod_min"] < band["pod_max"] for band in loaded[2].getFeatures()))
        settings = QgsMapSettings()
        settings.setDestinationCrs(QgsCoordinateReferenceSystem(UTM))
        settings.setExtent(union(village("area")).boundingBox())
        headless.render(loaded, settings).save("target/qgis-assessment.png")

    def test_drawn_fronts_are_sent(self) -> None:
        fronts = drawn("LineString", *(f"LINESTRING(649900 {y}, 650500 {y})" for y in (5319990, 5320300)))
        self.assertEqual(run(sweep="fronts", fronts=fronts, obstacles=[], sweepWidth=45)["FLEET"], 9)

    def test_a_points_radius_is_sent(self) -> None:
        hazard = processing.run(
            "native:fieldcalculator",
            {
                "INPUT": drawn("Point", "POINT(650200 5320100)"),
                "FIELD_NAME": "radius",
                "FORMULA": "30",
                "OUTPUT": "memory:",
            },
        )["OUTPUT"]
        free = json.loads(run(obstacles=[hazard])["SUMMARY"])["freeAreaM2"]
        self.assertAlmostEqual(400 * 290 - free, 3.1416 * 30**2, delta=30)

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

    def test_export_shows_warnings_that_only_the_file_carries(self) -> None:
        terse = gateway.Gateway(ADDRESS, terse=True)
        self.addCleanup(terse.stop)
        for address in (terse.address, ADDRESS):
            for ending in ("gpx", "kml", "json"):
                with self.subTest(address=address, ending=ending):
                    feedback = Feedback()
                    secured = {"address": address, "authentication": stored_password()}
                    run("export", feedback, center="650000,5320000", OUTPUT=str(SCRATCH / f"plan.{ending}"), **secured)
                    self.assertEqual(len(feedback.warnings), 1, feedback.warnings)
                    self.assertRegex(feedback.warnings[0], "^center: ignored")

    def test_a_poll_before_the_failure_is_stored_does_not_hide_it(self) -> None:
        late = gateway.Gateway(ADDRESS, unstored=2, empty=2)
        self.addCleanup(late.stop)
        with self.assertRaisesRegex(QgsProcessingException, "^probability: "):
            run(address=late.address, authentication=stored_password(), probability=1.5)
        self.assertEqual((late.unstored, late.empty), (0, 0))

    def test_a_model_stored_with_release_0_1_0_runs(self) -> None:
        model = QgsProcessingModelAlgorithm()
        self.assertTrue(model.fromFile(str(Path(__file__).with_name("stored-0.1.0.model3"))))
        self.assertEqual(model.validate(), (True, []))
        values = {"address": ADDRESS, "area": drawn("Polygon", FIELD), "pond": drawn("Polygon", POND), "width": 50}
        outputs = {output.name(): "TEMPORARY_OUTPUT" for output in model.destinationParameterDefinitions()}
        outputs["export:file"] = str(SCRATCH / "model.gpx")

        results = processing.run(model, {**values, **outputs})

        self.assertEqual(results["plan:tracks"].featureCount(), 7)
        self.assertEqual(len(results["plan:frontiers"].uniqueValues(0)), 3)
        for track in results["plan:tracks"].getFeatures():
            self.assertLessEqual(track["length_m"], 2.001 * (track["end_s"] - track["start_s"]))
            self.assertLess(track["end_s"], 400, "the model's speed is 2 m/s")
        self.assertEqual(results["buffer:ground"].featureCount(), 0)
        self.assertEqual(QgsVectorLayer(f"{results['export:file']}|layername=tracks").featureCount(), 4)
        self.assertEqual([p["robots"] for p in json.loads(Path(results["curve:points"]).read_text())["points"]], [7, 8])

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
    names = sys.argv[1:] or ["__main__", "qgis_first_use", "qgis_logs", "qgis_ground"]
    passed = unittest.main(module=None, argv=["qgis", *names], exit=False).result.wasSuccessful()
    sys.stderr.flush()
    os._exit(0 if passed else 1)  # QGIS can crash while Python tears its objects down in no particular order.
