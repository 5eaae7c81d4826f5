"""A filled form as WPS inputs, all in one CRS."""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator
from typing import Any

from qgis.core import (
    NULL,
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCsException,
    QgsFeature,
    QgsFeatureRequest,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeatureSource,
    QgsProcessingFeedback,
    QgsRectangle,
    QgsUnitTypes,
)

from .form import POINTS, WHOLE, Field
from .layers import to_geojson
from .logs import log_properties
from .rasters import to_geotiff
from .wps import GEOJSON, GEOTIFF, Input

Values = dict[str, Any]

# Metres round the area and the base of which a raster is sent: a little more than ways go beyond an open edge.
RASTER_MARGIN_M = 600


class Request:
    """QGIS does every conversion between CRSs, so the plan lines up with the layers as QGIS draws them."""

    def __init__(
        self,
        algorithm: QgsProcessingAlgorithm,
        values: Values,
        context: QgsProcessingContext,
        feedback: QgsProcessingFeedback,
    ) -> None:
        self._algorithm = algorithm
        self._values = values
        self._context = context
        self._feedback = feedback
        crs = self._source("area").sourceCrs()
        # The server knows a CRS by its EPSG code.
        self.crs = crs if crs.authid().startswith("EPSG:") else QgsCoordinateReferenceSystem("EPSG:4326")

    def inputs(self, fields: list[Field]) -> Iterator[Input]:
        yield Input("inputCrs", self.crs.authid())
        for field in fields:
            if self._values.get(field.name) in (None, NULL, "", []):
                continue
            if field.is_raster:
                yield from self._rasters(field)
            elif field.is_layer and not field.repeats:
                source = self._source(field.name)
                # The server repairs invalid outlines. Processing would stop at one, or skip it and lose ground.
                features = source.getFeatures(
                    QgsFeatureRequest(), QgsProcessingFeatureSource.Flag.FlagSkipGeometryValidityChecks
                )
                yield from self._layer(field, source.sourceName(), source.sourceCrs(), features)
            elif field.is_layer:
                for layer in self._layers(field.name):
                    yield from self._layer(field, layer.name(), layer.crs(), layer.getFeatures(), layer.source())
            elif (text := self._literal(field)) not in ("", field.default):
                yield Input(field.name, text)

    def _source(self, name: str) -> QgsProcessingFeatureSource:
        source = self._algorithm.parameterAsSource(self._values, name, self._context)
        if source is None:
            raise QgsProcessingException(self._algorithm.invalidSourceError(self._values, name))
        return source

    def _layers(self, name: str) -> Iterator[Any]:
        """One at a time, because Processing leaves a layer that it cannot open out of the list in silence."""
        given = self._values[name]
        for one in given if isinstance(given, list) else [given]:
            layers = self._algorithm.parameterAsLayerList({name: one}, name, self._context)
            if not layers or not all(layer.isValid() for layer in layers):
                raise QgsProcessingException(f"{name}: the layer {one} cannot be opened.")
            yield from layers

    def _layer(
        self,
        field: Field,
        name: str,
        crs: QgsCoordinateReferenceSystem,
        features: Iterable[QgsFeature],
        source: str = "",
    ) -> Iterator[Input]:
        title = f"{field.title} ({name})"
        if not crs.isValid():
            raise QgsProcessingException(f"{title}: the layer has no CRS; set one in its properties.")
        transform = QgsCoordinateTransform(crs, self.crs, self._context.transformContext())
        if not transform.isValid():
            raise QgsProcessingException(f"{title}: QGIS cannot convert the layer to {self.crs.authid()}.")
        extra = log_properties(source, self._feedback) if field.name == "walked" else None
        text = to_geojson(title, features, transform, self._feedback, extra)
        if text is not None:
            yield Input(field.name, text, GEOJSON)
        elif field.repeats:
            self._feedback.pushWarning(f"{title}: the layer is empty.")
        elif not self._feedback.isCanceled():
            raise QgsProcessingException(f"{title}: the layer is empty, or nothing in it is selected.")

    def _rasters(self, field: Field) -> list[Input]:
        """Each stays in its own CRS, since to convert it would blur it."""
        tiles = []
        for layer in self._layers(field.name):
            title = f"{field.title} ({layer.name()})"
            if not layer.crs().isValid():
                raise QgsProcessingException(f"{title}: the layer has no CRS; set one in its properties.")
            try:
                text = to_geotiff(title, layer, self._surroundings(layer.crs()))
            except QgsCsException:
                continue  # The area is beyond its projection.
            if text is not None:
                tiles.append(Input(field.name, text, GEOTIFF))
        if not tiles:
            raise QgsProcessingException(f"{field.title}: the raster does not cover the area; check its CRS.")
        return tiles

    def _surroundings(self, crs: QgsCoordinateReferenceSystem) -> QgsRectangle:
        area, lon_lat = self._source("area"), QgsCoordinateReferenceSystem("EPSG:4326")
        context = self._context.transformContext()
        box = QgsCoordinateTransform(area.sourceCrs(), lon_lat, context).transformBoundingBox(area.sourceExtent())
        if self._values.get("base") not in (None, NULL, ""):
            base = self._algorithm.parameterAsPoint(self._values, "base", self._context, lon_lat)
            box.combineExtentWith(base.x(), base.y())
        units = QgsUnitTypes.DistanceUnit
        north = RASTER_MARGIN_M * QgsUnitTypes.fromUnitToUnitFactor(units.DistanceMeters, units.DistanceDegrees)
        east = north / math.cos(math.radians(box.center().y()))
        box = QgsRectangle(box.xMinimum() - east, box.yMinimum() - north, box.xMaximum() + east, box.yMaximum() + north)
        return QgsCoordinateTransform(lon_lat, crs, context).transformBoundingBox(box)

    def _literal(self, field: Field) -> str:
        algorithm, arguments = self._algorithm, (self._values, field.name, self._context)
        if field.name in POINTS:
            point = algorithm.parameterAsPoint(*arguments, self.crs)
            return f"POINT({point.x()!r} {point.y()!r})"
        if field.name == "workingCrs":
            crs = algorithm.parameterAsCrs(*arguments)
            return str(crs.authid() if crs.authid().startswith("EPSG:") else crs.toWkt())
        if field.choices == ["false", "true"]:
            return "true" if algorithm.parameterAsBoolean(*arguments) else "false"
        if field.name in WHOLE:
            return f"{algorithm.parameterAsDouble(*arguments):.15g}"
        return str(algorithm.parameterAsString(*arguments))
