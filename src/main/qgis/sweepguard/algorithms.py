"""The Processing algorithms, one for each WPS process that a person runs."""

from __future__ import annotations

import json
import math
from pathlib import Path
from xml.etree import ElementTree as ET

from qgis.core import (
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsProcessingOutputNumber,
    QgsProcessingOutputString,
    QgsProcessingParameterAuthConfig,
    QgsProcessingParameterFeatureSink,
    QgsProcessingParameterFileDestination,
    QgsProcessingParameterString,
    QgsProject,
    QgsSettings,
)
from qgis.PyQt.QtGui import QIcon

from .form import Description, advanced
from .layers import ASSESSMENT_LAYERS, RESULT_LAYERS, ResultLayer, Row, from_gml
from .playback import Clock, steps
from .request import Request, Values
from .styles import Style
from .wps import GML, Client, Input

ICON = str(Path(__file__).with_name("icon.svg"))
SERVE_ADDRESS = "http://127.0.0.1:8090/wps"
LAST_ADDRESS = "sweepguard/address"
LAST_AREA = "sweepguard/area"

# Processing does not keep a post-processor's Python half alive, and the algorithm may be gone when it runs.
_styles: list[Style] = []


class WpsAlgorithm(QgsProcessingAlgorithm):
    process = ""

    def __init__(self) -> None:
        super().__init__()
        self.described = Description.load(self.process)

    def createInstance(self) -> WpsAlgorithm:
        return type(self)()

    def name(self) -> str:
        return self.process.lower()

    def displayName(self) -> str:
        return self.described.title

    def icon(self) -> QIcon:
        return QIcon(ICON)

    def shortHelpString(self) -> str:
        return (
            f"{self.described.abstract}\nIt runs on a WPS: GeoServer with the SweepGuard plugin, or the command"
            " sweep serve, which prints its address. Hover over a field for its meaning."
        )

    def initAlgorithm(self, _configuration: object = None) -> None:
        for field in self.described.fields:
            self.addParameter(field.parameter(self.process))
        # Otherwise the form would offer the topmost layer, which after a run is part of the plan.
        last_area = QgsSettings().value(LAST_AREA, "")
        if QgsProject.instance().mapLayer(last_area) is not None:
            self.parameterDefinition("area").setGuiDefaultValueOverride(last_area)
        last_address = QgsSettings().value(LAST_ADDRESS) or SERVE_ADDRESS
        address = QgsProcessingParameterString("address", "WPS address", last_address)
        address.setHelp(f"{SERVE_ADDRESS} for sweep serve, or https://HOST/geoserver/wps.")
        self.addParameter(address)
        self.addParameter(advanced(QgsProcessingParameterAuthConfig("authentication", "Authentication", optional=True)))
        self.add_outputs()

    def add_outputs(self) -> None:
        raise NotImplementedError

    def client(self, values: Values, context: QgsProcessingContext, feedback: QgsProcessingFeedback) -> Client:
        address = self.parameterAsString(values, "address", context)
        client = Client(address, self.parameterAsString(values, "authentication", context), feedback)
        QgsSettings().setValue(LAST_ADDRESS, address)
        area = self.parameterAsVectorLayer(values, "area", context)
        QgsSettings().setValue(LAST_AREA, "" if area is None else area.id())
        return client


class LayerAlgorithm(WpsAlgorithm):
    """Loads the layers that its process returns, and tells of its summary."""

    layers: tuple[ResultLayer, ...] = ()

    def add_outputs(self) -> None:
        for layer in self.layers:
            if _source(layer) in self.described.outputs:
                title, kind = layer.name.capitalize(), layer.source_type()
                self.addParameter(
                    QgsProcessingParameterFeatureSink(
                        _output(layer), title, kind, optional=True, createByDefault=layer.by_default
                    )
                )
        self.add_figures()
        self.addOutput(QgsProcessingOutputString("SUMMARY", "Summary as JSON"))

    def add_figures(self) -> None:
        raise NotImplementedError

    def ask_for(self, names: dict[str, str], inputs: list[Input]) -> None:
        """Adjust the outputs to ask for, and the inputs that go with them."""

    def report(self, summary: Values, feedback: QgsProcessingFeedback) -> Values:
        """Tell the user the figures, and return those that are outputs."""
        raise NotImplementedError

    def processAlgorithm(
        self, values: Values, context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> Values:
        client = self.client(values, context, feedback)
        request = Request(self, values, context, feedback)
        inputs = list(request.inputs(self.described.fields))
        wanted = [layer for layer in self.layers if values.get(_output(layer))]
        names = dict.fromkeys(map(_source, wanted), GML)
        if not any(given.name in ("likelihood", "likelihoodGrid", "distances") for given in inputs):
            names.pop("likelihood", None)  # It would be empty, and an older server would refuse the name.
        self.ask_for(names, inputs)
        outputs = client.execute(self.described.identifier, inputs, {**names, "summary": None})
        if outputs is None:
            return {}
        text = _text(outputs["summary"])
        summary = json.loads(text)
        for warning in summary["warnings"]:
            client.warn(warning)
        if "outlook" in summary:
            feedback.pushInfo(summary["outlook"])
        results = {**self.report(summary, feedback), "SUMMARY": text}
        rows: dict[str, list[Row]] = {name: list(from_gml(name, outputs[name])) for name in names}
        rows["playback"] = list(steps(rows.get("waypoints", [])))
        for height, layer in enumerate(reversed(wanted)):
            key, content = _output(layer), rows.get(layer.name, [])
            fields = layer.fields(content)
            sink, results[key] = self.parameterAsSink(values, key, context, fields, layer.wkb_type, request.crs)
            if sink is None:
                raise QgsProcessingException(self.invalidSinkError(values, key))
            if not sink.addFeatures(list(layer.features(content, fields))):
                raise QgsProcessingException(f"The layer {layer.name} could not be written: {sink.lastError()}")
            if not content:
                _keep_out_of_project(results[key], context)
            elif context.willLoadLayerOnCompletion(results[key]):
                _styles.append(Style(layer.name, Clock.of(summary)))
                details = context.layerToLoadOnCompletionDetails(results[key])
                details.setPostProcessor(_styles[-1])
                details.layerSortKey = height  # QGIS 3.22 ignores it.
        feedback.setProgress(100)
        return results


class Plan(LayerAlgorithm):
    process = "Plan"
    layers = RESULT_LAYERS

    def add_figures(self) -> None:
        self.addOutput(QgsProcessingOutputNumber("FLEET", "Robots"))

    def ask_for(self, names: dict[str, str], inputs: list[Input]) -> None:
        if not any(given.name in ("team", "timeLimit") for given in inputs):
            # A line plan has none, and a server of release 0.1.0 would refuse the name.
            names.pop("assignments", None)
        inputs.append(Input("layers", ",".join(names) or "summary"))

    def report(self, summary: Values, feedback: QgsProcessingFeedback) -> Values:
        feedback.pushInfo(
            f"Robots: {summary['robots']}. Probability of detection at the worst point: {summary['probability']}."
            f" Obstacles read: {summary['obstacles']}."
        )
        if summary.get("advice"):
            feedback.pushInfo(summary["advice"])
        return {"FLEET": summary["robots"]}


class Assess(LayerAlgorithm):
    process = "Assess"
    layers = ASSESSMENT_LAYERS

    def add_figures(self) -> None:
        self.addOutput(QgsProcessingOutputNumber("MEAN", "Mean probability of detection"))
        self.addOutput(QgsProcessingOutputNumber("GAP_AREA", "Area of the gaps (square metres)"))

    def report(self, summary: Values, feedback: QgsProcessingFeedback) -> Values:
        feedback.pushInfo(
            f"Mean probability of detection: {math.floor(summary['meanProbability'] * 1000) / 1000}."
            f" Gaps: {summary['gaps']}, with {math.ceil(summary['gapAreaM2'])} square metres in all."
            f" Obstacles read: {summary['obstacles']}."
        )
        return {"MEAN": summary["meanProbability"], "GAP_AREA": summary["gapAreaM2"]}


class TextAlgorithm(WpsAlgorithm):
    """Saves the one text that its process returns."""

    file_filter = ""

    def add_outputs(self) -> None:
        self.addParameter(QgsProcessingParameterFileDestination("OUTPUT", "File", self.file_filter))

    def processAlgorithm(
        self, values: Values, context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> Values:
        client = self.client(values, context, feedback)
        path = self.parameterAsFileOutput(values, "OUTPUT", context)
        inputs = [*self.inputs_for(Path(path)), *Request(self, values, context, feedback).inputs(self.described.fields)]
        outputs = client.execute(self.described.identifier, inputs, {"result": None})
        if outputs is None:
            return {}
        text = _text(outputs["result"])
        try:
            Path(path).write_text(text + "\n", encoding="utf-8")
        except OSError as error:
            raise QgsProcessingException(f"{path} could not be written: {error.strerror}.") from None
        self.report(text, client, feedback)
        return {"OUTPUT": path}

    def inputs_for(self, _file: Path) -> list[Input]:
        return []

    def report(self, text: str, client: Client, feedback: QgsProcessingFeedback) -> None:
        """Tell the user what the text holds."""


class Export(TextAlgorithm):
    process = "Export"
    file_filter = "GPX (*.gpx);;KML (*.kml);;CalTopo (*.json)"

    def inputs_for(self, file: Path) -> list[Input]:
        formats = {".gpx": "gpx", ".kml": "kml", ".json": "caltopo", ".geojson": "caltopo"}
        if file.suffix.lower() not in formats:
            raise QgsProcessingException(f"The file's name must end in .gpx, .kml or .json, unlike {file.name}.")
        return [Input("format", formats[file.suffix.lower()])]

    def report(self, text: str, client: Client, feedback: QgsProcessingFeedback) -> None:
        """From the file's own description, since GeoServer has no other place for the warnings."""
        if text.startswith("{"):
            briefing = json.loads(text)["features"][0]["properties"]["description"]
        else:
            root = ET.fromstring(text)
            briefing = root.findtext("{*}metadata/{*}desc") or root.findtext("{*}Document/{*}description", "")
        promise, *warnings = briefing.split(" Warning: ")
        for warning in warnings:
            client.warn(warning)
        feedback.pushInfo(promise)


class FleetCurve(TextAlgorithm):
    process = "FleetCurve"
    file_filter = "JSON (*.json)"

    def report(self, text: str, client: Client, feedback: QgsProcessingFeedback) -> None:
        curve = json.loads(text)
        for warning in curve["warnings"]:
            client.warn(warning)
        for point in curve["points"]:
            answer = point["probability"] if point.get("durationS") is None else f"{point['durationS']:.0f} s"
            if "successProbability" in point:
                answer = f"{math.floor(100 * point['successProbability'])} % chance of a find"
            feedback.pushInfo(f"{point['robots']} robots: {answer}")


def _keep_out_of_project(destination: str, context: QgsProcessingContext) -> None:
    """The layer is still written, because the next step of a model may read it."""
    if context.willLoadLayerOnCompletion(destination):
        loading = context.layersToLoadOnCompletion()
        del loading[destination]
        context.setLayersToLoadOnCompletion(loading)


def _source(layer: ResultLayer) -> str:
    """The output of the process that the layer is made from."""
    return "waypoints" if layer.name == "playback" else layer.name


def _output(layer: ResultLayer) -> str:
    """Not the layer's own name, since there is also an input named frontiers."""
    return f"OUTPUT_{layer.name.upper()}"


def _text(data: ET.Element) -> str:
    return "".join(data.itertext()).strip()
