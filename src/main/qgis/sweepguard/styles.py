"""How the results look when they load."""

from __future__ import annotations

from qgis.core import (
    QgsFillSymbol,
    QgsGeometryGeneratorSymbolLayer,
    QgsLineSymbol,
    QgsMarkerSymbol,
    QgsPalLayerSettings,
    QgsProcessingContext,
    QgsProcessingLayerPostProcessorInterface,
    QgsProperty,
    QgsRuleBasedRenderer,
    QgsSymbol,
    QgsSymbolLayer,
    QgsTextFormat,
    QgsVectorLayer,
    QgsVectorLayerSimpleLabeling,
)

from .playback import Clock

FILL = QgsSymbolLayer.Property.PropertyFillColor
STROKE = QgsSymbolLayer.Property.PropertyStrokeColor
# The colour of each fifth of the probability, by its lowest percentage.
BANDS = {80: "107,174,214", 60: "158,202,225", 40: "198,219,239", 20: "222,235,245", 0: "255,255,255"}


class Style(QgsProcessingLayerPostProcessorInterface):
    def __init__(self, name: str, clock: Clock) -> None:
        super().__init__()
        self._name = name
        self._clock = clock

    def postProcessLayer(self, layer: QgsVectorLayer, context: QgsProcessingContext, _feedback: object) -> None:
        root = QgsRuleBasedRenderer.Rule(None)
        for label, condition, symbol in _rules(self._name, self._clock):
            root.appendChild(QgsRuleBasedRenderer.Rule(symbol, filterExp=condition, label=label))
        layer.setRenderer(QgsRuleBasedRenderer(root))
        if self._name == "tracks":
            _number_tracks(layer)
        if self._name == "playback":
            self._clock.attach(layer, context.project())
        layer.triggerRepaint()


def _rules(name: str, clock: Clock) -> list[tuple[str, str, QgsSymbol]]:
    if name == "tracks":
        return [
            ("Sweeping", "kind = 'sweep'", _coloured(_line("#0072b2", 0.4, "solid"), STROKE, "robot")),
            ("In transit", "kind = 'transit'", _line("#666666", 0.25, "dash")),
            ("Transfer: no way on free ground", "kind = 'transfer'", _line("#d7191c", 0.5, "dot")),
        ]
    if name == "frontiers":
        return [("Frontier", "", _line("#444444", 0.2, "solid"))]
    if name == "cells":
        return [
            ("Bottleneck", "bottleneck", _fill("230,159,0", 80)),
            ("Other cell", "NOT bottleneck", _fill("143,163,176", 30)),
        ]
    if name == "assignments":
        return [("Ground of one crew", "", _coloured(_fill("90,90,90", 50), FILL, "crew", alpha=50))]
    if name == "unswept":
        return [
            ("Not searched", "reason NOT IN ('slope', 'time')", _fill("215,25,28", 130)),
            ("Left for the next shift", "reason = 'time'", _fill("110,110,110", 60)),
            ("Not searched: too steep", "reason = 'slope'", _fill("123,50,148", 130)),
        ]
    if name == "likelihood":
        shade = _fill("230,97,1", 0)
        density = "poa / area_m2"
        colour = f"color_rgba(230, 97, 1, 200 * sqrt({density} / maximum({density})))"
        shade.symbolLayer(0).setDataDefinedProperty(FILL, QgsProperty.fromExpression(colour))
        return [("Darker where the subject is likelier", "", shade)]
    if name == "coverage":
        return [
            (f"{low} to {low + 20} %", f"min(80, floor(pod_min * 5 + 1e-6) * 20) = {low}", _band(rgb))
            for low, rgb in BANDS.items()
        ]
    if name == "gaps":
        return [("Under the promise", "", _fill("213,94,0", 90))]
    if name == "searched":
        return [("Counts as searching", "", _line("#1f2933", 0.2, "solid"))]
    if name == "playback":
        moving = QgsGeometryGeneratorSymbolLayer.create({"geometryModifier": clock.place(), "SymbolType": "Marker"})
        moving.setSubSymbol(_robot(3.6))
        step = QgsLineSymbol()
        step.changeSymbolLayer(0, moving)  # In QGIS 3.22 the constructor would not take ownership, and drawing crashes.
        return [("Robot, in the Temporal Controller", clock.under_way(), step)]
    return [("Robot", "", _robot(1.6 if name == "positions" else 1))]


def _number_tracks(layer: QgsVectorLayer) -> None:
    text = QgsTextFormat()
    text.setSize(9)
    text.buffer().setEnabled(True)
    labels = QgsPalLayerSettings()
    labels.setFormat(text)
    labels.fieldName = "if(kind = 'sweep', robot, NULL)"
    labels.isExpression = True
    labels.placement = QgsPalLayerSettings.Placement.Horizontal
    layer.setLabeling(QgsVectorLayerSimpleLabeling(labels))
    layer.setLabelsEnabled(True)


def _robot(size_mm: float) -> QgsSymbol:
    marker = QgsMarkerSymbol.createSimple({"color": "#0072b2", "outline_color": "white", "size": str(size_mm)})
    return _coloured(marker, FILL, "robot")


def _line(colour: str, width_mm: float, dashes: str) -> QgsSymbol:
    return QgsLineSymbol.createSimple({"color": colour, "width": str(width_mm), "line_style": dashes})


def _fill(rgb: str, alpha: int) -> QgsSymbol:
    return QgsFillSymbol.createSimple(
        {"color": f"{rgb},{alpha}", "outline_color": f"{rgb},140", "outline_width": "0.1"}
    )


def _band(rgb: str) -> QgsSymbol:
    return QgsFillSymbol.createSimple({"color": f"{rgb},200", "outline_style": "no"})


def _coloured(symbol: QgsSymbol, part: QgsSymbolLayer.Property, number: str, alpha: int = 255) -> QgsSymbol:
    """Turning by the golden angle gives each its own hue. Neighbours also differ in lightness, for the colour-blind."""
    colour = f"color_hsla(({number} * 137 + 65) % 360, 85, 26 + 13 * ({number} % 2), {alpha})"
    symbol.symbolLayer(0).setDataDefinedProperty(part, QgsProperty.fromExpression(colour))
    return symbol
