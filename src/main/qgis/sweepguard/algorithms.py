"""The Processing algorithms, one for each WPS process that a person runs."""

from __future__ import annotations

import json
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
    QgsSettings,
    QgsWkbTypes,
)

from .form import Description
from .layers import RESULT_LAYERS, ResultLayer
from .request import Request, Values
from .styles import Style
from .wps import GML, Client, Input

LAST_ADDRESS = "sweepguard/address"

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

    def shortHelpString(self) -> str:
        return (
            f"{self.described.abstract}\nIt runs on a WPS: GeoServer with the SweepGuard plugin, or the command"
            " sweep serve, which prints its address. Hover over a field for its meaning."
        )

    def initAlgorithm(self, _configuration: object = None) -> None:
        address = QgsProcessingParameterString("address", "WPS address", QgsSettings().value(LAST_ADDRESS))
        address.setHelp("Such as http://127.0.0.1:8090/wps for sweep serve, or https://HOST/geoserver/wps.")
        self.addParameter(address)
        self.addParameter(QgsProcessingParameterAuthConfig("authentication", "Authentication", optional=True))
        for field in self.described.fields:
            self.addParameter(field.parameter())
        self.add_outputs()

    def add_outputs(self) -> None:
        raise NotImplementedError

    def client(self, values: Values, context: QgsProcessingContext, feedback: QgsProcessingFeedback) -> Client:
        address = self.parameterAsString(values, "address", context)
        client = Client(address, self.parameterAsString(values, "authentication", context), feedback)
        QgsSettings().setValue(LAST_ADDRESS, address)
        return client


class Plan(WpsAlgorithm):
    process = "Plan"

    def add_outputs(self) -> None:
        for layer in RESULT_LAYERS:
            kind = int(QgsWkbTypes.geometryType(layer.wkb_type))  # Processing numbers its layer types the same way.
            self.addParameter(
                QgsProcessingParameterFeatureSink(
                    _output(layer), layer.name.capitalize(), kind, optional=True, createByDefault=layer.by_default
                )
            )
        self.addOutput(QgsProcessingOutputNumber("FLEET", "Robots"))
        self.addOutput(QgsProcessingOutputString("SUMMARY", "Summary as JSON"))

    def processAlgorithm(
        self, values: Values, context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> Values:
        client = self.client(values, context, feedback)
        request = Request(self, values, context, feedback)
        wanted = [layer for layer in RESULT_LAYERS if values.get(_output(layer))]
        names = [layer.name for layer in wanted]
        inputs = [*request.inputs(self.described.fields), Input("layers", ",".join(names) or "summary")]
        outputs = client.execute(self.described.identifier, inputs, {**dict.fromkeys(names, GML), "summary": None})
        if outputs is None:
            return {}
        text = _text(outputs["summary"])
        summary = json.loads(text)
        for warning in summary["warnings"]:
            client.warn(warning)
        feedback.pushInfo(
            f"Robots: {summary['robots']}. Probability of detection at the worst point: {summary['probability']}."
            f" Obstacles read: {summary['obstacles']}."
        )
        results = {"FLEET": summary["robots"], "SUMMARY": text}
        for layer in wanted:
            key = _output(layer)
            sink, results[key] = self.parameterAsSink(values, key, context, layer.fields(), layer.wkb_type, request.crs)
            if sink is None:
                raise QgsProcessingException(self.invalidSinkError(values, key))
            if not sink.addFeatures(list(layer.read(outputs[layer.name]))):
                raise QgsProcessingException(f"The layer {layer.name} could not be written: {sink.lastError()}")
            if context.willLoadLayerOnCompletion(results[key]):
                _styles.append(Style(layer.name))
                context.layerToLoadOnCompletionDetails(results[key]).setPostProcessor(_styles[-1])
        feedback.setProgress(100)
        return results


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


class FleetCurve(TextAlgorithm):
    process = "FleetCurve"
    file_filter = "JSON (*.json)"

    def report(self, text: str, client: Client, feedback: QgsProcessingFeedback) -> None:
        curve = json.loads(text)
        for warning in curve["warnings"]:
            client.warn(warning)
        for point in curve["points"]:
            feedback.pushInfo(f"{point['robots']} robots: {point['probability']}")


def _output(layer: ResultLayer) -> str:
    """Not the layer's own name, since there is also an input named frontiers."""
    return f"OUTPUT_{layer.name.upper()}"


def _text(data: ET.Element) -> str:
    return "".join(data.itertext()).strip()
