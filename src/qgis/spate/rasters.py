"""A raster layer as a GeoTIFF to send: its own cells, never resampled."""

import base64
import math
import tempfile
from pathlib import Path
from typing import List, Optional

from osgeo import gdal
from qgis.core import QgsCoordinateTransform, QgsCsException, QgsProcessingException, QgsRasterLayer

from .features import Sent, lon_lat

MARGIN_CELLS = 2
#: An edge that is straight in longitude and latitude may bow beyond its ends in a projection.
MARGIN_SHARE = 0.05
MAX_CELLS = 250_000_000
SERVE_IT = "Have it added to the server's data, and use Zonal statistics."


def encode(layer: QgsRasterLayer, under: Optional[Sent], most_megabytes: Optional[int]) -> str:
    """The part under some features, in base64."""
    source = gdal.Open(layer.source()) if layer.providerType() == "gdal" else None
    if source is None or not layer.crs().isValid():
        raise QgsProcessingException(
            "The layer is not a file with a coordinate system. Export it as a GeoTIFF."
        )
    _check_no_data(layer)
    window = _window(layer, source, under)
    if window[2] * window[3] > MAX_CELLS:
        raise QgsProcessingException(f"It has over {MAX_CELLS} cells to send. {SERVE_IT}")
    with tempfile.TemporaryDirectory() as folder:
        part = Path(folder, "part.tif")
        options = gdal.TranslateOptions(
            format="GTiff",
            srcWin=window,
            outputSRS=layer.crs().toWkt(),
            creationOptions=["COMPRESS=DEFLATE", "TILED=YES"],
        )
        # A mask must go inside the file, where the server sees it.
        gdal.SetThreadLocalConfigOption("GDAL_TIFF_INTERNAL_MASK", "YES")
        try:
            if gdal.Translate(str(part), source, options=options) is None:
                raise QgsProcessingException(f"It cannot be read: {gdal.GetLastErrorMsg()}")
        finally:
            gdal.SetThreadLocalConfigOption("GDAL_TIFF_INTERNAL_MASK", None)
        text = base64.b64encode(part.read_bytes()).decode()
    if most_megabytes and len(text) > most_megabytes * 2**20:
        raise QgsProcessingException(f"It is over the server's {most_megabytes} MB. {SERVE_IT}")
    return text


def _check_no_data(layer: QgsRasterLayer) -> None:
    data = layer.dataProvider()
    overruled = data.sourceHasNoDataValue(1) and not data.useSourceNoDataValue(1)
    if overruled or data.userNoDataValues(1):
        raise QgsProcessingException(
            "The layer's no-data value is set in QGIS, not in its file. Store it in the file with"
            " Raster > Conversion > Translate."
        )


def _window(layer: QgsRasterLayer, source: gdal.Dataset, under: Optional[Sent]) -> List[int]:
    """First column and row, then width and height."""
    whole = [0, 0, source.RasterXSize, source.RasterYSize]
    west, width, shear_x, north, shear_y, height = source.GetGeoTransform()
    ground = under.ground() if under else None
    if under is None or ground is None or shear_x or shear_y:
        return whole
    try:
        to_layer = QgsCoordinateTransform(lon_lat(), layer.crs(), under.transforms)
        box = to_layer.transformBoundingBox(ground)
    except QgsCsException:
        return whole
    # The server's datum shift may differ from QGIS's, so the margin is at least some 500 m.
    least = 0.005 if layer.crs().isGeographic() else 500
    box.grow(max(least, MARGIN_SHARE * max(box.width(), box.height())))
    columns = _span((box.xMinimum() - west) / width, (box.xMaximum() - west) / width, whole[2])
    rows = _span((box.yMaximum() - north) / height, (box.yMinimum() - north) / height, whole[3])
    return [columns.start, rows.start, len(columns), len(rows)]


def _span(one: float, other: float, count: int) -> range:
    """It is never empty, so that the server is the one to say that there is no data."""
    first = min(max(0, math.floor(min(one, other)) - MARGIN_CELLS), count - 1)
    return range(first, max(first + 1, min(count, math.ceil(max(one, other)) + MARGIN_CELLS)))
