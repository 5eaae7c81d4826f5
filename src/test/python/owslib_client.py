"""OWSLib against sweep serve. ClientsIT starts the server and sets the environment."""

import json
import os
import time
import unittest
from pathlib import Path
from typing import Any

from owslib.wps import ASYNC, SYNC, ComplexDataInput, WebProcessingService

VILLAGE = Path("sample-data/village")
FLEET = json.loads((Path(os.environ["COMMAND_LINE_PLAN"]) / "summary.json").read_text())["robots"]
JSON = "application/json"


class OwsLibTest(unittest.TestCase):
    def setUp(self) -> None:
        self.wps = WebProcessingService(os.environ["WPS_URL"], timeout=300)

    def execute(self, process: str, outputs: list[tuple[str, bool, str]], mode: str, **literals: str) -> Any:
        layers = [
            (name, ComplexDataInput((VILLAGE / f"{name}.geojson").read_text(encoding="utf-8"), mimeType=JSON))
            for name in ("area", "obstacles")
        ]
        inputs = [*layers, *{"sweepWidth": "64", **literals}.items()]
        execution = self.wps.execute(process, inputs, output=outputs, mode=mode)
        self.assertEqual(bool(execution.statusLocation), mode == ASYNC)
        for _ in range(1500):
            if execution.isComplete():
                return execution
            time.sleep(0.2)
            execution.checkStatus(sleepSecs=0)
        raise TimeoutError("the job does not end")

    def test_lists_the_processes(self) -> None:
        self.assertCountEqual(
            [process.identifier for process in self.wps.processes],
            ["sweep:Plan", "sweep:Layer", "sweep:Export", "sweep:FleetCurve", "sweep:Assess", "sweep:View"],
        )

    def test_describes_each_process(self) -> None:
        for process in self.wps.processes:
            described = self.wps.describeprocess(process.identifier)
            inputs = {one.identifier: one for one in described.dataInputs}
            self.assertIn(JSON, [one.mimeType for one in inputs["area"].supportedValues])
            self.assertIn("disc", inputs["sensor"].allowedValues)
            self.assertEqual(inputs["sensor"].defaultValue, "exponential")
            self.assertTrue(described.processOutputs)

    def test_plan_has_the_command_lines_fleet(self) -> None:
        for mode in (SYNC, ASYNC):
            with self.subTest(mode):
                execution = self.execute("sweep:Plan", [("robots", False, "text/plain"), ("tracks", True, JSON)], mode)
                robots, tracks = execution.processOutputs
                self.assertEqual(robots.data, [str(FLEET)])
                self.assertEqual(len(json.loads(tracks.retrieveData())["features"]), FLEET)

    def test_other_processes_agree_with_it(self) -> None:
        text = [("result", False, "text/plain")]
        for mode in (SYNC, ASYNC):
            with self.subTest(mode):
                layer = self.execute("sweep:Layer", [("result", False, JSON)], mode, layer="tracks")
                self.assertEqual(len(json.loads(layer.processOutputs[0].data[0])["features"]), FLEET)

                gpx = self.execute("sweep:Export", text, mode, format="gpx")
                self.assertGreaterEqual(gpx.processOutputs[0].data[0].count("<trk>"), FLEET)

                curve = self.execute("sweep:FleetCurve", text, mode, minRobots=str(FLEET - 1), maxRobots=str(FLEET))
                fewer, enough = json.loads(curve.processOutputs[0].data[0])["points"]
                self.assertLess(fewer["probability"], 0.8)
                self.assertGreaterEqual(enough["probability"], 0.8)

    def test_bad_input_is_located(self) -> None:
        execution = self.execute("sweep:Plan", [("robots", False, "text/plain")], ASYNC, probability="1.5")
        self.assertFalse(execution.isSucceeded())
        self.assertEqual([(e.code, e.locator) for e in execution.errors], [("InvalidParameterValue", "probability")])


if __name__ == "__main__":
    unittest.main()
