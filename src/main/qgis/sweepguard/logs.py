"""What the server needs of a walked layer beside its shapes: when each fix was taken, and by which device."""

from __future__ import annotations

import math
import re
import unicodedata
from collections.abc import Callable
from functools import lru_cache

from qgis.core import NULL, QgsFeature, QgsProcessingFeedback, QgsWkbTypes
from qgis.PyQt.QtCore import QDate, QDateTime, Qt, QTime

TIME_LISTS = ("coordtimes", "times", "timestamps", "coordinateproperties")
# The server chooses among the fields that have such a word in their name.
FIX_WORDS = re.compile(
    r"time|zeit|date|datum|\b(utc|gmt|epoch|unix|elapsed|heure|hora|fecha|t|ts|tst|when|begin|clock|sec(ond)?s?"
    r"|millis\w*|\w+ed at)\b|^(gps ?)?(valid|fix)|^(device|track|trk|gerat|geraet|imei|esn|serial|call ?sign|searcher"
    r"|user|person|member|drone|dog|vehicle|asset|individual|tag local|map display|unit|node|radio|gps|t?id|ident|title"
    r"|label|team|trupp|crew|group|gruppe|resource|flight|sortie|session|trip|file|layer|segment|sector|route|robot)"
    r"(e|er| local)?( ?(id|fid|identifier|name|no|nr|number|seg(ment)?( id)?))?$"
)
GPX_PART = re.compile(r"(?i)\.gpx(?:\|layername|\?type)=(\w+)")
# Seconds since 1970 in 1990. A smaller measure is a distance or the like.
EARLIEST = 6.3e8


def log_properties(source: str, feedback: QgsProcessingFeedback) -> Callable[[QgsFeature], dict[str, str]]:
    """Takes the layer's source, since only that tells which part of a GPX file it is."""
    part = GPX_PART.search(source)
    kind = part[1].lower() if part else ""
    if kind in ("track", "tracks"):
        feedback.pushWarning("QGIS reads the tracks of a GPX file without their times; give its layer track_points.")

    def properties(feature: QgsFeature) -> dict[str, str]:
        found = _times_and_devices(feature)
        if kind.startswith("route"):
            found["kind"] = "route"
        # A waypoint that was marked by hand has a symbol, and is no fix of a log.
        if kind.startswith("waypoint") and any(
            name in ("sym", "symbol") and feature[name] for name in feature.fields().names()
        ):
            found["class"] = "marker"
        return found

    return properties


def _times_and_devices(feature: QgsFeature) -> dict[str, str]:
    """All as text, which GeoServer passes on whole; it drops the measures of a geometry."""
    is_point = feature.geometry().type() == QgsWkbTypes.GeometryType.PointGeometry
    properties = {}
    for name, value in zip(feature.fields().names(), feature.attributes()):
        wanted = _tells_of_fixes(name) if is_point else name.lower() in (*TIME_LISTS, "_gpxtype")
        if wanted and value not in (None, NULL):
            properties[name] = _text(value)
    if QgsWkbTypes.hasM(feature.geometry().wkbType()):
        geometry = feature.geometry()  # Its vertex iterator does not keep it alive.
        times = [repr(v.m()) if math.isfinite(v.m()) and v.m() >= EARLIEST else "" for v in geometry.vertices()]
        if any(times):
            properties["gps time" if is_point else "coordTimes"] = ",".join(times)
    return properties


@lru_cache(maxsize=1024)
def _tells_of_fixes(name: str) -> bool:
    plain = unicodedata.normalize("NFKD", name).encode("ascii", "ignore").decode()
    words = re.sub(r"[^a-z0-9]+", " ", re.sub(r"(?<=[a-z])(?=[A-Z])", " ", plain).lower()).strip()
    return FIX_WORDS.search(words) is not None


def _text(value: object) -> str:
    if isinstance(value, (QDateTime, QDate, QTime)):
        # A time without a zone stays as it is, as it does on the command line.
        return str(value.toString(Qt.DateFormat.ISODateWithMs))
    if isinstance(value, dict):
        return _text(value.get("times", []))
    if isinstance(value, list):
        return ",".join("" if item in (None, NULL) else _text(item) for item in value)
    return str(value)
