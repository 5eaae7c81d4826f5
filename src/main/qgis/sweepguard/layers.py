"""QGIS layers to GeoJSON, and the plan's GML to QGIS features."""

from __future__ import annotations

import json
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from xml.etree import ElementTree as ET

from osgeo import ogr
from qgis.core import (
    NULL,
    QgsCoordinateTransform,
    QgsCsException,
    QgsFeature,
    QgsField,
    QgsFields,
    QgsGeometry,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsUnitTypes,
    QgsWkbTypes,
)
from qgis.PyQt.QtCore import QVariant

GML = "{http://www.opengis.net/gml}"
# An edge this long bends by under a millimetre between the usual CRSs.
LONGEST_EDGE_M = 100
DECIMALS = 12
# The processes read no other attribute, and the rest is nobody else's business.
ATTRIBUTES_SENT = ("name", "order")

WHOLE = ("robot", "robots", "leg", "seq", "frontier", "cell", "demand")
TEXT = ("kind", "next", "reason")


@dataclass(frozen=True)
class ResultLayer:
    """One layer of a plan. GML without its schema has no types, and an empty layer no attributes either."""

    name: str
    wkb_type: int
    attributes: str
    by_default: bool = True

    def fields(self) -> QgsFields:
        fields = QgsFields()
        for name in self.attributes.split():
            fields.append(QgsField(name, _type_of(name)))
        return fields

    def read(self, data: ET.Element) -> Iterator[QgsFeature]:
        fields = self.fields()
        if data.find("*/{*}FeatureCollection") is None:
            raise QgsProcessingException(f"The server did not send {self.name} as GML.")
        for member in data.findall(f".//{GML}featureMember/*") + data.findall(f".//{GML}featureMembers/*"):
            feature = QgsFeature(fields)
            for child in member:
                name = child.tag.rpartition("}")[2]
                if fields.indexOf(name) >= 0:
                    feature[name] = _value(name, child.text or "")
                elif len(child) and name != "boundedBy":
                    feature.setGeometry(self._geometry(child[0]))
            yield feature

    def _geometry(self, gml: ET.Element) -> QgsGeometry:
        parsed = ogr.CreateGeometryFromGML(ET.tostring(gml, encoding="unicode"))
        if parsed is None:
            raise QgsProcessingException(f"The server sent a geometry in {self.name} that cannot be read.")
        geometry = QgsGeometry()
        geometry.fromWkb(bytes(parsed.ExportToIsoWkb()))
        if QgsWkbTypes.isMultiType(self.wkb_type):
            geometry.convertToMultiType()
        return geometry


RESULT_LAYERS = (
    ResultLayer("tracks", QgsWkbTypes.LineString, "robot leg kind length_m start_s end_s"),
    ResultLayer("frontiers", QgsWkbTypes.LineString, "frontier progress cell robots length_m min_prob"),
    ResultLayer("positions", QgsWkbTypes.Point, "frontier progress cell robot"),
    ResultLayer("cells", QgsWkbTypes.MultiPolygon, "cell demand robots max_len_m t_start t_end next bottleneck"),
    ResultLayer("unswept", QgsWkbTypes.MultiPolygon, "reason area_m2"),
    ResultLayer("waypoints", QgsWkbTypes.Point, "robot leg seq time_s", by_default=False),
)


def _type_of(attribute: str) -> int:
    if attribute == "bottleneck":
        return int(QVariant.Bool)
    return int(QVariant.Int if attribute in WHOLE else QVariant.String if attribute in TEXT else QVariant.Double)


def _value(attribute: str, text: str) -> bool | int | float | str:
    if attribute == "bottleneck":
        return text == "true"
    return int(text) if attribute in WHOLE else text if attribute in TEXT else float(text)


def to_geojson(
    title: str, features: Iterable[QgsFeature], transform: QgsCoordinateTransform, feedback: QgsProcessingFeedback
) -> str | None:
    """Return a collection in the transform's target CRS, or None if the layer has no geometry to send."""
    written = []
    missing = 0
    for feature in features:
        if feedback.isCanceled():
            break
        if feature.geometry().isEmpty():
            missing += 1
            continue
        try:
            geometry = _transformed(feature.geometry(), transform)
        except QgsCsException:
            target = transform.destinationCrs().authid()
            raise QgsProcessingException(
                f"{title}: feature {feature.id()} cannot be converted to {target}; check the layer's CRS."
            ) from None
        written.append(
            f'{{"type":"Feature","properties":{_properties(feature)},"geometry":{geometry.asJson(DECIMALS)}}}'
        )
    if missing and not written:
        raise QgsProcessingException(f"{title}: no feature has a geometry.")
    if missing:
        feedback.pushWarning(f"{title}: features without a geometry were left out: {missing}.")
    return '{"type":"FeatureCollection","features":[' + ",".join(written) + "]}" if written else None


def _transformed(original: QgsGeometry, transform: QgsCoordinateTransform) -> QgsGeometry:
    flat = original.constGet().segmentize()
    flat.dropZValue()
    flat.dropMValue()
    geometry = QgsGeometry(flat)
    if not transform.isShortCircuited():
        per_metre = QgsUnitTypes.fromUnitToUnitFactor(QgsUnitTypes.DistanceMeters, transform.sourceCrs().mapUnits())
        geometry = geometry.densifyByDistance(LONGEST_EDGE_M * per_metre)
        geometry.transform(transform)
    return geometry


def _properties(feature: QgsFeature) -> str:
    """All as text, because GeoServer lets a column's first value fix its type."""
    indexes = {name: feature.fields().lookupField(name) for name in ATTRIBUTES_SENT}
    return json.dumps(
        {name: str(feature[i]) for name, i in indexes.items() if i >= 0 and feature[i] not in (None, NULL)}
    )
