"""A source's features as GeoJSON in longitude and latitude."""

import json
import math
from typing import Any, Dict, Optional

from qgis.core import (
    NULL,
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCsException,
    QgsFeature,
    QgsFeatureRequest,
    QgsGeometry,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeatureSource,
    QgsRectangle,
    QgsWkbTypes,
)
from qgis.PyQt.QtCore import QDate, QDateTime, Qt, QTime

ALL_DIGITS = 17


def lon_lat() -> QgsCoordinateReferenceSystem:
    return QgsCoordinateReferenceSystem("EPSG:4326")


class Sent:
    """The features of one input, and what is needed to bring a result back to their layer."""

    def __init__(self, source: QgsProcessingFeatureSource, context: QgsProcessingContext) -> None:
        self.fields = source.fields()
        self.crs = source.sourceCrs()
        self.transforms = context.transformContext()
        self._to_lon_lat = QgsCoordinateTransform(self.crs, lon_lat(), self.transforms)
        self._all_polygons = True
        self._extent: Optional[QgsRectangle] = None
        # The server repairs a polygon that is not valid, and says so.
        unchecked = QgsProcessingFeatureSource.FlagSkipGeometryValidityChecks
        self.features = list(source.getFeatures(QgsFeatureRequest(), unchecked))
        members = [self._member(each) for each in self.features]
        if not members:
            raise QgsProcessingException("The layer, or its selection, has no features.")
        self.geojson = json.dumps({"type": "FeatureCollection", "features": members})

    def ground(self) -> Optional[QgsRectangle]:
        """The extent of the catchments; unknown if any is an outlet, still to be delineated."""
        return self._extent if self._all_polygons else None

    def _member(self, feature: QgsFeature) -> Dict[str, Any]:
        # It has no id: a row's number must never be taken for a gauge's.
        return {
            "type": "Feature",
            "properties": dict(zip(self.fields.names(), map(_plain, feature.attributes()))),
            "geometry": None if feature.geometry().isEmpty() else self._geometry(feature),
        }

    def _geometry(self, feature: QgsFeature) -> Any:
        if not self.crs.isValid():
            raise QgsProcessingException(
                "The layer has no coordinate system. Set it in the layer's properties."
            )
        shape = QgsGeometry(feature.geometry())
        shape.convertToStraightSegment()
        shape.get().dropZValue()
        shape.get().dropMValue()
        try:
            shape.transform(self._to_lon_lat)
        except QgsCsException:
            raise QgsProcessingException(
                f"Feature {feature.id()} cannot be in {self.crs.authid()}. Check the layer's"
                " coordinate system."
            ) from None
        self._all_polygons &= shape.type() == QgsWkbTypes.PolygonGeometry
        self._extent = self._extent or shape.boundingBox()
        self._extent.combineExtentWith(shape.boundingBox())
        return json.loads(shape.asJson(ALL_DIGITS))


def _plain(value: Any) -> Any:
    if value is None or value == NULL or (isinstance(value, float) and not math.isfinite(value)):
        return None
    if isinstance(value, (bool, int, float, str)):
        return value
    if isinstance(value, (QDate, QDateTime, QTime)):
        return value.toString(Qt.DateFormat.ISODate) or None
    return json.dumps(value, default=str) if isinstance(value, (list, dict)) else None
