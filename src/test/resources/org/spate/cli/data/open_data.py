"""Writes generated files laid out as the publishers' are, and compares a layer with them."""

import glob
import os
import sys

import numpy as np
from osgeo import gdal

gdal.UseExceptions()
RANDOM = np.random.default_rng(1)
CHELSA = "CHELSA_bio12_1981-2010_V.2.1.tif"
CHELSA_PLACE = (-180.000139, 1 / 120, 0, 83.999860, 0, -1 / 120)


def create(path, size, cell_type, place, *options):
    """Blocks that are not written are left out, so that a file of real size stays small."""
    os.makedirs(os.path.dirname(path) or ".", exist_ok=True)
    options = ["COMPRESS=DEFLATE", "ZLEVEL=1", "SPARSE_OK=YES", *options]
    raster = gdal.GetDriverByName("GTiff").Create(path, *size, 1, cell_type, options)
    raster.SetGeoTransform(place)
    raster.SetProjection("EPSG:4326")
    return raster


def tiles(side):
    return "TILED=YES", f"BLOCKXSIZE={side}", f"BLOCKYSIZE={side}"


def fill(raster, box, values):
    west, width, _, north, _, height = raster.GetGeoTransform()
    left, top = max(0, int((box[0] - west) / width)), max(0, int((box[3] - north) / height))
    right = min(raster.RasterXSize, int((box[2] - west) / width))
    bottom = min(raster.RasterYSize, int((box[1] - north) / height))
    raster.GetRasterBand(1).WriteArray(values((bottom - top, right - left)), left, top)


def dem(cell_m, west, south, box):
    rows = 3600 * 30 // cell_m
    columns = rows if south < 50 else rows * 2 // 3
    corner = f"{'NS'[south < 0]}{abs(south):02}_00_{'EW'[west < 0]}{abs(west):03}_00"
    name = f"Copernicus_DSM_COG_{cell_m // 3}_{corner}_DEM"
    place = (west - 0.5 / columns, 1 / columns, 0, south + 1 + 0.5 / rows, 0, -1 / rows)
    path = f"{name}/{name}.tif"
    raster = create(path, (columns, rows), gdal.GDT_Float32, place, "PREDICTOR=3", *tiles(1024))
    raster.SetMetadataItem("AREA_OR_POINT", "Point")
    fill(raster, box, lambda shape: RANDOM.uniform(100, 900, shape))


def chelsa(path, scale, *options):
    raster = create(path, (43200, 20880), gdal.GDT_UInt16, CHELSA_PLACE, *options)
    raster.GetRasterBand(1).SetNoDataValue(65535)
    if scale != 1:
        raster.GetRasterBand(1).SetScale(scale)
    fill(raster, (140, -42, 152, -32), lambda shape: RANDOM.integers(500, 2000, shape) / scale)


def worldcover(west, south, box):
    name = f"v200/2021/map/ESA_WorldCover_10m_2021_v200_S{-south}E{west}_Map.tif"
    place = (west, 1 / 12000, 0, south + 3, 0, -1 / 12000)
    raster = create(name, (36000, 36000), gdal.GDT_Byte, place, *tiles(1024))
    raster.GetRasterBand(1).SetNoDataValue(0)
    palette = gdal.ColorTable()
    palette.SetColorEntry(10, (0, 100, 0))
    raster.GetRasterBand(1).SetColorTable(palette)
    fill(raster, box, lambda shape: RANDOM.choice([0, 10, 30, 50, 95], shape))


def write():
    dem(30, 146, -37, (146.5, -37, 147, -36.6))
    dem(30, 147, -37, (147, -37, 147.1, -36.9))
    dem(30, 146, -38, (146.9, -37.1, 147, -37))
    for west, south in (-4, 49), (-3, 49), (-4, 50), (-3, 50):
        dem(90, west, south, (-3.2, 49.8, -2.8, 50.2))
    chelsa(CHELSA, 1, "BIGTIFF=YES", *tiles(512))
    chelsa("older/" + CHELSA, 0.1, "BIGTIFF=NO", "BLOCKYSIZE=1", "PREDICTOR=2")
    worldcover(144, -39, (146.9, -37.05, 147, -36.9))
    worldcover(147, -39, (147, -37.05, 147.1, -36.9))


def expected(pattern, place, shape):
    """What GDAL reads at the layer's cell centres, interpolated along rows by NumPy."""
    x = place[0] + (np.arange(shape[1]) + 0.5) * place[1]
    y = place[3] + (np.arange(shape[0]) + 0.5) * place[5]
    rows = [[] for _ in y]
    for path in glob.glob(pattern):
        source = gdal.Open(path)
        band = source.GetRasterBand(1)
        west, width, _, north, _, height = source.GetGeoTransform()
        left = max(0, int((x[0] - west) / width) - 2)
        right = min(source.RasterXSize, int((x[-1] - west) / width) + 3)
        for row, position in zip(rows, (y - north) / height):
            if left < right and 0 <= position < source.RasterYSize:
                assert abs(position % 1 - 0.5) < 1e-4, "the rows are shifted"
                cells = band.ReadAsArray(left, int(position), right - left, 1)[0].astype(float)
                cells[cells == band.GetNoDataValue()] = np.nan
                centres = west + (np.arange(left, right) + 0.5) * width
                row.append((centres, cells * (band.GetScale() or 1)))
    return np.array([along(x, sorted(row, key=lambda part: part[0][0])) for row in rows])


def along(x, parts):
    centres, cells = (np.concatenate(each) for each in zip(*parts))
    return np.interp(x.round(9), centres.round(9), cells, left=np.nan, right=np.nan)


def compare(layer, pattern, box):
    """Prints the layer's columns, rows and cells without data."""
    raster = gdal.Open(layer)
    place = raster.GetGeoTransform()
    cells = raster.ReadAsArray().astype(float)
    cells[cells == raster.GetRasterBand(1).GetNoDataValue()] = np.nan
    assert raster.GetSpatialRef().GetAuthorityCode(None) == "4326"
    west, south, east, north = map(float, box.split(","))
    margins = np.array([
        (west - place[0]) / place[1],
        cells.shape[1] - (east - place[0]) / place[1],
        (north - place[3]) / place[5],
        cells.shape[0] - (south - place[3]) / place[5],
    ])
    assert ((margins > -1e-4) & (margins < 1)).all(), f"margins of {margins} cells"
    np.testing.assert_allclose(cells, expected(pattern, place, cells.shape), rtol=1e-5)
    print(cells.shape[1], cells.shape[0], np.isnan(cells).sum())


if len(sys.argv) > 1:
    compare(*sys.argv[1:])
else:
    write()
