"""A process's inputs as Processing parameters. Titles, help, choices and defaults come from its description."""

from __future__ import annotations

from dataclasses import dataclass
from pathlib import Path
from xml.etree import ElementTree as ET

from qgis.core import (
    QgsProcessing,
    QgsProcessingParameterBoolean,
    QgsProcessingParameterCrs,
    QgsProcessingParameterDefinition,
    QgsProcessingParameterEnum,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterMultipleLayers,
    QgsProcessingParameterNumber,
    QgsProcessingParameterPoint,
    QgsProcessingParameterString,
)

from .wps import GEOTIFF, OWS

# What a run needs, in the order of the form. Every other field is under Advanced.
FIRST = ("area", "obstacles", "walked", "sweepWidth", "team", "probability", "speed", "minRobots", "maxRobots")
# The description types every literal as text. Other numbers stay text here too, since the server reads their units.
WHOLE = ("robots", "team", "crew", "frontiers", "minRobots", "maxRobots")
POINTS = ("center", "base")
# QGIS knows these from the layers and the outputs that the user chose.
IMPLIED = ("areaWkt", "inputCrs", "outputCrs", "layers", "format")

Source = QgsProcessing.SourceType


class SweepWidth(QgsProcessingParameterString):
    """Not labelled optional, since nearly every plan needs it. Yet decay or sensorTable may stand in for it."""

    def checkValueIsAcceptable(self, _value: object, _context: object = None) -> bool:
        return True


@dataclass(frozen=True)
class Field:
    name: str
    title: str
    help: str
    default: str | None
    choices: list[str]
    is_layer: bool
    is_raster: bool
    repeats: bool

    def parameter(self, process: str) -> QgsProcessingParameterDefinition:
        parameter = self._widget()
        parameter.setHelp(self.help)
        needed = process == "Assess" if self.name == "walked" else self.name in FIRST
        return parameter if needed else advanced(parameter)

    def _widget(self) -> QgsProcessingParameterDefinition:
        """All but two are optional even with a default, or QGIS 3.22 would refuse a model stored before they came."""
        name, title = self.name, self.title
        if name == "area":
            return QgsProcessingParameterFeatureSource(name, title, [Source.TypeVectorPolygon, Source.TypeVectorLine])
        if self.is_raster:
            return QgsProcessingParameterMultipleLayers(name, title, Source.TypeRaster, optional=True)
        if self.is_layer and self.repeats:
            return QgsProcessingParameterMultipleLayers(name, title, Source.TypeVectorAnyGeometry, optional=True)
        if self.is_layer:
            return QgsProcessingParameterFeatureSource(name, title, [Source.TypeVectorLine], optional=True)
        if name == "sweepWidth":
            return SweepWidth(name, title)
        if name in POINTS:
            return QgsProcessingParameterPoint(name, title, optional=True)
        if name == "workingCrs":
            return QgsProcessingParameterCrs(name, title, optional=True)
        if self.choices == ["false", "true"]:
            return QgsProcessingParameterBoolean(name, title, self.default == "true", optional=True)
        if self.choices:
            return QgsProcessingParameterEnum(
                name, title, self.choices, defaultValue=self.default, optional=True, usesStaticStrings=True
            )
        if name in WHOLE:
            default = int(self.default) if self.default else None
            kind = QgsProcessingParameterNumber.Type.Integer
            return QgsProcessingParameterNumber(name, title, kind, default, optional=True, minValue=0)
        return QgsProcessingParameterString(name, title, self.default, optional=True)


def advanced(parameter: QgsProcessingParameterDefinition) -> QgsProcessingParameterDefinition:
    parameter.setFlags(parameter.flags() | QgsProcessingParameterDefinition.Flag.FlagAdvanced)
    return parameter


@dataclass(frozen=True)
class Description:
    identifier: str
    title: str
    abstract: str
    fields: list[Field]
    outputs: list[str]

    @staticmethod
    def load(process: str) -> Description:
        root = ET.parse(Path(__file__).parent / "processes" / f"{process}.xml").getroot()[0]
        fields = [
            Field(
                *_heading(element),
                default=element.findtext("LiteralData/DefaultValue"),
                choices=[value.text or "" for value in element.iter(f"{OWS}Value")],
                is_layer=element.find("ComplexData") is not None,
                is_raster=element.findtext("ComplexData/Default/Format/MimeType") == GEOTIFF,
                repeats=element.get("maxOccurs") != "1",
            )
            for element in root.iterfind("DataInputs/Input")
        ]
        fields.sort(key=lambda field: FIRST.index(field.name) if field.name in FIRST else len(FIRST))
        outputs = [_heading(element)[0] for element in root.iterfind("ProcessOutputs/Output")]
        return Description(*_heading(root), [field for field in fields if field.name not in IMPLIED], outputs)


def _heading(element: ET.Element) -> tuple[str, str, str]:
    identifier, title, abstract = (element.findtext(OWS + tag, "") for tag in ("Identifier", "Title", "Abstract"))
    return identifier, title, abstract
