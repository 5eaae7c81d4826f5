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

from .wps import OWS

# The description types every literal as text, so that GeoServer cannot turn a mistyped number into a default.
DECIMAL = ("sweepWidth", "decay", "probability", "clearance", "minGap", "speed")
WHOLE = ("robots", "frontiers", "minRobots", "maxRobots")
# QGIS knows these from the layers and the outputs that the user chose.
IMPLIED = ("areaWkt", "inputCrs", "outputCrs", "layers", "format")
ADVANCED = ("decay", "sensorTable", "minGap", "frontiers", "at", "workingCrs")


@dataclass(frozen=True)
class Field:
    name: str
    title: str
    help: str
    default: str | None
    choices: list[str]

    def parameter(self) -> QgsProcessingParameterDefinition:
        parameter = self._widget()
        parameter.setHelp(self.help)
        if self.name in ADVANCED:
            parameter.setFlags(parameter.flags() | QgsProcessingParameterDefinition.FlagAdvanced)
        return parameter

    def _widget(self) -> QgsProcessingParameterDefinition:
        name, title = self.name, self.title
        if name == "area":
            return QgsProcessingParameterFeatureSource(
                name, title, [QgsProcessing.TypeVectorPolygon, QgsProcessing.TypeVectorLine]
            )
        if name == "obstacles":
            return QgsProcessingParameterMultipleLayers(name, title, QgsProcessing.TypeVectorAnyGeometry, optional=True)
        if name == "fronts":
            return QgsProcessingParameterFeatureSource(name, title, [QgsProcessing.TypeVectorLine], optional=True)
        if name == "center":
            return QgsProcessingParameterPoint(name, title, optional=True)
        if name == "workingCrs":
            return QgsProcessingParameterCrs(name, title, optional=True)
        if self.choices == ["false", "true"]:
            return QgsProcessingParameterBoolean(name, title, self.default == "true")
        if self.choices:
            return QgsProcessingParameterEnum(
                name, title, self.choices, defaultValue=self.default, usesStaticStrings=True
            )
        if name in DECIMAL + WHOLE:
            kind = QgsProcessingParameterNumber.Integer if name in WHOLE else QgsProcessingParameterNumber.Double
            default = float(self.default) if self.default else None
            return QgsProcessingParameterNumber(name, title, kind, default, optional=default is None, minValue=0)
        return QgsProcessingParameterString(name, title, self.default, optional=True)


@dataclass(frozen=True)
class Description:
    identifier: str
    title: str
    abstract: str
    fields: list[Field]

    @staticmethod
    def load(process: str) -> Description:
        root = ET.parse(Path(__file__).parent / "processes" / f"{process}.xml").getroot()[0]
        fields = [
            Field(
                *_heading(element),
                default=element.findtext("LiteralData/DefaultValue"),
                choices=[value.text or "" for value in element.iter(f"{OWS}Value")],
            )
            for element in root.iterfind("DataInputs/Input")
        ]
        return Description(*_heading(root), [field for field in fields if field.name not in IMPLIED])


def _heading(element: ET.Element) -> tuple[str, str, str]:
    identifier, title, abstract = (element.findtext(OWS + tag, "") for tag in ("Identifier", "Title", "Abstract"))
    return identifier, title, abstract
