"""How a plan's layers look when they load."""

from __future__ import annotations

from qgis.core import (
    QgsFillSymbol,
    QgsLineSymbol,
    QgsMarkerSymbol,
    QgsProcessingLayerPostProcessorInterface,
    QgsProperty,
    QgsRuleBasedRenderer,
    QgsSymbol,
    QgsSymbolLayer,
    QgsVectorLayer,
)

# Neighbours differ, also for colour-blind readers. The SLD styles use the same colours.
ROBOT_COLOUR = "array_get(array('#0072b2','#d55e00','#009e73','#cc79a7','#b8860b','#5d3a9b'), robot % 6)"


class Style(QgsProcessingLayerPostProcessorInterface):
    def __init__(self, name: str) -> None:
        super().__init__()
        self._name = name

    def postProcessLayer(self, layer: QgsVectorLayer, _context: object, _feedback: object) -> None:
        root = QgsRuleBasedRenderer.Rule(None)
        for label, condition, symbol in _rules(self._name):
            root.appendChild(QgsRuleBasedRenderer.Rule(symbol, filterExp=condition, label=label))
        layer.setRenderer(QgsRuleBasedRenderer(root))
        layer.triggerRepaint()


def _rules(name: str) -> list[tuple[str, str, QgsSymbol]]:
    if name == "tracks":
        sweeping = _by_robot(_line("#0072b2", 0.4, "solid"), QgsSymbolLayer.PropertyStrokeColor)
        return [
            ("Sweeping", "kind = 'sweep'", sweeping),
            ("In transit", "kind = 'transit'", _line("#666666", 0.25, "dash")),
        ]
    if name == "frontiers":
        return [("Frontier", "", _line("#444444", 0.2, "solid"))]
    if name == "cells":
        return [
            ("Bottleneck", "bottleneck", _fill("230,159,0", 80)),
            ("Other cell", "NOT bottleneck", _fill("143,163,176", 30)),
        ]
    if name == "unswept":
        return [("Not searched", "", _fill("215,25,28", 130))]
    size = "1.6" if name == "positions" else "1"
    marker = QgsMarkerSymbol.createSimple({"color": "#0072b2", "outline_color": "white", "size": size})
    return [("Robot", "", _by_robot(marker, QgsSymbolLayer.PropertyFillColor))]


def _line(colour: str, width_mm: float, dashes: str) -> QgsSymbol:
    return QgsLineSymbol.createSimple({"color": colour, "width": str(width_mm), "line_style": dashes})


def _fill(rgb: str, alpha: int) -> QgsSymbol:
    return QgsFillSymbol.createSimple(
        {"color": f"{rgb},{alpha}", "outline_color": f"{rgb},140", "outline_width": "0.1"}
    )


def _by_robot(symbol: QgsSymbol, colour: int) -> QgsSymbol:
    symbol.symbolLayer(0).setDataDefinedProperty(colour, QgsProperty.fromExpression(ROBOT_COLOUR))
    return symbol
