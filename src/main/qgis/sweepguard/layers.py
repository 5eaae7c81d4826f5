"""QGIS layers to GeoJSON, and the plan's GML to QGIS features."""

from __future__ import annotations

import json
import re
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from typing import Any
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
    QgsProcessing,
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
# But for the times and devices of a log, the processes read no other attribute, and
# the rest is nobody else's business.
ATTRIBUTES_SENT = (
    *("name", "order", "radius", "sweepWidth", "robot", "kind", "length_m", "class", "natural", "landuse"),
    *("poa", "poc"),
    # A shapefile cuts a name to ten letters.
    *(name + ending for name in ("width", "speed") for ending in ("Factor", "Facto", "_factor", "_fact")),
)

WHOLE = ("robot", "robots", "leg", "seq", "frontier", "cell", "demand", "sortie", "crew", "track", "priority")
DECIMAL = re.compile(r".*_(s|m|m2)|progress|min_prob|pod_m..|t_start|t_end|poa")

Row = tuple[dict[str, Any], QgsGeometry]


@dataclass(frozen=True)
class ResultLayer:
    """One layer of the results. GML without its schema has no types, and an empty layer no attributes either."""

    name: str
    wkb_type: QgsWkbTypes.Type
    attributes: str
    by_default: bool = True

    def source_type(self) -> QgsProcessing.SourceType:
        return {
            QgsWkbTypes.Type.Point: QgsProcessing.SourceType.TypeVectorPoint,
            QgsWkbTypes.Type.LineString: QgsProcessing.SourceType.TypeVectorLine,
            QgsWkbTypes.Type.MultiPolygon: QgsProcessing.SourceType.TypeVectorPolygon,
        }[self.wkb_type]

    def fields(self, rows: list[Row]) -> QgsFields:
        """The attributes that the layer always has, then any others in the rows."""
        fields = QgsFields()
        for name in dict.fromkeys([*self.attributes.split(), *(name for values, _ in rows for name in values)]):
            fields.append(QgsField(name, _kind(name)[0]))
        return fields

    def features(self, rows: list[Row], fields: QgsFields) -> Iterator[QgsFeature]:
        for values, geometry in rows:
            feature = QgsFeature(fields)
            for name, value in values.items():
                feature[name] = value
            if QgsWkbTypes.isMultiType(self.wkb_type):
                geometry.convertToMultiType()
            feature.setGeometry(geometry)
            yield feature


# From the top of the map down.
RESULT_LAYERS = (
    ResultLayer("tracks", QgsWkbTypes.Type.LineString, "robot leg kind length_m start_s end_s"),
    ResultLayer("playback", QgsWkbTypes.Type.LineString, "robot start_s end_s"),
    ResultLayer("waypoints", QgsWkbTypes.Type.Point, "robot leg seq time_s", by_default=False),
    ResultLayer("positions", QgsWkbTypes.Type.Point, "frontier progress cell robot"),
    ResultLayer("frontiers", QgsWkbTypes.Type.LineString, "frontier progress cell robots length_m min_prob"),
    ResultLayer("unswept", QgsWkbTypes.Type.MultiPolygon, "reason area_m2"),
    ResultLayer("assignments", QgsWkbTypes.Type.MultiPolygon, "crew area_m2 length_m end_s"),
    ResultLayer("cells", QgsWkbTypes.Type.MultiPolygon, "cell demand robots max_len_m t_start t_end next bottleneck"),
    ResultLayer("likelihood", QgsWkbTypes.Type.MultiPolygon, "poa area_m2"),
)
ASSESSMENT_LAYERS = (
    ResultLayer("searched", QgsWkbTypes.Type.LineString, "track length_m"),
    ResultLayer("unswept", QgsWkbTypes.Type.MultiPolygon, "reason area_m2"),
    ResultLayer("gaps", QgsWkbTypes.Type.MultiPolygon, "area_m2"),
    ResultLayer("likelihood", QgsWkbTypes.Type.MultiPolygon, "poa area_m2"),
    ResultLayer("coverage", QgsWkbTypes.Type.MultiPolygon, "pod_min pod_max area_m2"),
)


def from_gml(layer: str, data: ET.Element) -> Iterator[Row]:
    if data.find("*/{*}FeatureCollection") is None:
        raise QgsProcessingException(f"The server did not send {layer} as GML.")
    for member in data.findall(f".//{GML}featureMember/*") + data.findall(f".//{GML}featureMembers/*"):
        values, geometry = {}, QgsGeometry()
        for child in member:
            name = child.tag.rpartition("}")[2]
            if not len(child):
                values[name] = _kind(name)[1](child.text or "")
            elif name != "boundedBy":
                geometry = _geometry(layer, child[0])
        yield values, geometry


def _geometry(layer: str, gml: ET.Element) -> QgsGeometry:
    # We know the CRS already, and GDAL 3.13 refuses a srsName that looks like an address.
    for element in gml.iter():
        element.attrib.pop("srsName", None)
    parsed = ogr.CreateGeometryFromGML(ET.tostring(gml, encoding="unicode"))
    if parsed is None:
        raise QgsProcessingException(f"The server sent a geometry in {layer} that cannot be read.")
    geometry = QgsGeometry()
    geometry.fromWkb(bytes(parsed.ExportToIsoWkb()))
    return geometry


def _kind(attribute: str) -> tuple[QVariant.Type, Callable[[str], object]]:
    """An attribute's type, and how its text is read."""
    if attribute == "bottleneck":
        return QVariant.Bool, "true".__eq__
    if attribute in WHOLE:
        return QVariant.Int, int
    return (QVariant.Double, float) if DECIMAL.fullmatch(attribute) else (QVariant.String, str)


def to_geojson(
    title: str,
    features: Iterable[QgsFeature],
    transform: QgsCoordinateTransform,
    feedback: QgsProcessingFeedback,
    extra: Callable[[QgsFeature], dict[str, str]] | None = None,
) -> str | None:
    """Return a collection in the transform's target CRS, or None if the layer has no geometry to send.

    A log has `extra` properties, and gains no vertex: one would have no time, and would hide a jump.
    """
    written = []
    missing = 0
    for feature in features:
        if feedback.isCanceled():
            break
        if feature.geometry().isEmpty():
            missing += 1
            continue
        try:
            geometry = _transformed(feature.geometry(), transform, densify=extra is None)
        except QgsCsException:
            target = transform.destinationCrs().authid()
            raise QgsProcessingException(
                f"{title}: feature {feature.id()} cannot be converted to {target}; check the layer's CRS."
            ) from None
        properties = json.dumps({**(extra(feature) if extra else {}), **_properties(feature)})
        written.append(f'{{"type":"Feature","properties":{properties},"geometry":{geometry.asJson(DECIMALS)}}}')
    if missing and not written:
        raise QgsProcessingException(f"{title}: no feature has a geometry.")
    if missing:
        feedback.pushWarning(f"{title}: features without a geometry were left out: {missing}.")
    return '{"type":"FeatureCollection","features":[' + ",".join(written) + "]}" if written else None


def _transformed(original: QgsGeometry, transform: QgsCoordinateTransform, densify: bool) -> QgsGeometry:
    flat = original.constGet().segmentize()
    flat.dropZValue()
    flat.dropMValue()
    geometry = QgsGeometry(flat)
    if not transform.isShortCircuited():
        per_metre = QgsUnitTypes.fromUnitToUnitFactor(
            QgsUnitTypes.DistanceUnit.DistanceMeters, transform.sourceCrs().mapUnits()
        )
        if densify:
            geometry = geometry.densifyByDistance(LONGEST_EDGE_M * per_metre)
        geometry.transform(transform)
    return geometry


def _properties(feature: QgsFeature) -> dict[str, str]:
    """All as text, because GeoServer lets a column's first value fix its type."""
    indexes = {name: feature.fields().lookupField(name) for name in ATTRIBUTES_SENT}
    return {name: str(feature[i]) for name, i in indexes.items() if i >= 0 and feature[i] not in (None, NULL)}
