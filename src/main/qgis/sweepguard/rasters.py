"""The part of a raster layer round the search, as a GeoTIFF to send."""

from __future__ import annotations

import base64
import math
import tempfile
from pathlib import Path

from osgeo import gdal
from qgis.core import QgsProcessingException, QgsRasterLayer, QgsRectangle

# Cells beyond the box, for interpolation.
BORDER = 2


def to_geotiff(title: str, layer: QgsRasterLayer, box: QgsRectangle) -> str | None:
    """Return the layer's own cells in a box of its CRS, in base64; or None if it has none there."""
    source = gdal.Open(layer.source()) if layer.providerType() == "gdal" else None
    if source is None:
        raise QgsProcessingException(f"{title}: only a raster file can be sent; export the layer as a GeoTIFF.")
    to_cells = gdal.InvGeoTransform(source.GetGeoTransform())
    corners = [(x, y) for x in (box.xMinimum(), box.xMaximum()) for y in (box.yMinimum(), box.yMaximum())]
    columns, rows = zip(*(gdal.ApplyGeoTransform(to_cells, x, y) for x, y in corners))
    left, right = _span(columns, source.RasterXSize)
    top, bottom = _span(rows, source.RasterYSize)
    if left >= right or top >= bottom:
        return None
    crs = layer.crs()
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder) / "window.tif"
        written = gdal.Translate(
            str(path),
            source,
            srcWin=[left, top, right - left, bottom - top],
            outputSRS=crs.authid() if crs.authid().startswith("EPSG:") else crs.toWkt(),
            creationOptions=["COMPRESS=DEFLATE", "TILED=YES"],
        )
        if written is None:
            raise QgsProcessingException(f"{title}: the layer cannot be read: {gdal.GetLastErrorMsg()}")
        # GDAL drops the unit along with the old CRS.
        written.GetRasterBand(1).SetUnitType(source.GetRasterBand(1).GetUnitType())
        del written  # GDAL finishes the file when it lets go of it.
        if Path(f"{path}.msk").exists():
            raise QgsProcessingException(f"{title}: a mask hides its missing cells; give them a no-data value.")
        return base64.b64encode(path.read_bytes()).decode("ascii")


def _span(cells: tuple[float, ...], count: int) -> tuple[int, int]:
    return max(0, math.floor(min(cells)) - BORDER), min(count, math.ceil(max(cells)) + BORDER)
