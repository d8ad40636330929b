"""The server's GeoJSON as typed features, in the coordinate system of the layer that was sent."""

# Qt 6 has no QVariant.Type, so annotations must not be evaluated.
from __future__ import annotations

import json
from typing import Any, Callable, Dict, Iterator, List, Optional

from osgeo import ogr
from qgis.core import (
    QgsCoordinateTransform,
    QgsFeature,
    QgsField,
    QgsFields,
    QgsGeometry,
    QgsWkbTypes,
)
from qgis.PyQt.QtCore import QDate, QDateTime, Qt, QTime, QVariant

from .features import Sent, lon_lat
from .remedies import words_for

#: Text in every result. Any other answer is a number, unless the trace says otherwise.
TEXTS = frozenset(
    "method region region_alt equation sources warnings error skipped flow_unit".split()
)
TRACE_VERSION = 1
MOMENTS = {QVariant.Date: QDate, QVariant.DateTime: QDateTime, QVariant.Time: QTime}


class Result:
    def __init__(self, geojson: bytes, sent: Optional[Sent]) -> None:
        members = json.loads(geojson)["features"]
        self.rows: List[Dict[str, Any]] = [each["properties"] or {} for each in members]
        self._shapes = [_shape(each.get("geometry")) for each in members]
        self._texts = TEXTS | {
            output["name"]
            for row in self.rows
            for output in _trace(row).get("outputs", [])
            if output.get("type") == "text"
        }
        self._sent = sent.features if sent else []
        self.crs = lon_lat()
        if sent and sent.crs.isValid():
            self.crs = sent.crs
            back = QgsCoordinateTransform(lon_lat(), sent.crs, sent.transforms)
            for shape in self._shapes:
                shape.transform(back)
        self.fields = QgsFields()
        for name in dict.fromkeys(name for row in self.rows for name in row):
            self.fields.append(QgsField(name, self._type_of(name, sent)))
        # A layer has one kind of geometry, whereas a source may have had several.
        present = [shape for shape in self._shapes if not shape.isNull()]
        widest = max(present, key=_dimension, default=None)
        self.wkb_type = widest.wkbType() if widest else QgsWkbTypes.NoGeometry
        if widest and any(shape.isMultipart() for shape in present):
            self.wkb_type = QgsWkbTypes.multiType(self.wkb_type)

    def features(self) -> Iterator[QgsFeature]:
        for row, shape in zip(self.rows, self._shapes):
            fitted = QgsGeometry(shape) if self._fits(shape) else QgsGeometry()
            if QgsWkbTypes.isMultiType(self.wkb_type):
                fitted.convertToMultiType()
            yield self._feature(row, fitted)

    def failures(self) -> Iterator[QgsFeature]:
        """A point on each feature that has an error."""
        for number, (row, shape) in enumerate(zip(self.rows, self._shapes)):
            if not row.get("error"):
                continue
            # An outlet that was not delineated comes back in its turn, with no geometry.
            if shape.isNull() and len(self._sent) == len(self.rows):
                shape = self._sent[number].geometry()
            yield self._feature(row, shape.pointOnSurface())

    def count_without_shape(self) -> int:
        """The features that were answered, but whose kind of geometry the layer cannot hold."""
        return sum(
            not (row.get("error") or shape.isNull() or self._fits(shape))
            for row, shape in zip(self.rows, self._shapes)
        )

    def _fits(self, shape: QgsGeometry) -> bool:
        return bool(shape.type() == QgsWkbTypes.geometryType(self.wkb_type))

    def _feature(self, row: Dict[str, Any], shape: QgsGeometry) -> QgsFeature:
        feature = QgsFeature(self.fields)
        feature.setAttributes([_typed(row.get(field.name()), field) for field in self.fields])
        feature.setGeometry(shape)
        return feature

    def _type_of(self, name: str, sent: Optional[Sent]) -> QVariant.Type:
        values = [row[name] for row in self.rows if row.get(name) is not None]
        kinds = set(map(type, values))
        own = sent.fields.field(name).type() if sent and name in sent.fields.names() else None
        if not kinds:
            return own or (QVariant.String if name in self._texts else QVariant.Double)
        if kinds == {bool}:
            return QVariant.Bool
        if kinds == {int} and own != QVariant.Double:
            return QVariant.LongLong
        if kinds <= {int, float}:
            return QVariant.Double
        if own in MOMENTS and all(_moment(value, own).isValid() for value in values):
            return own
        return QVariant.String


def messages(row: Dict[str, Any], attribute: str, takes: Callable[[str], bool]) -> List[str]:
    """A row's warnings, error or skipped methods; without a trace, as the attribute has them."""
    if not row.get(attribute):
        return []
    found = _trace(row).get(attribute)
    if found is None:
        return [str(row[attribute])]
    return [_message(each, takes) for each in (found if isinstance(found, list) else [found])]


def _message(entry: Dict[str, Any], takes: Callable[[str], bool]) -> str:
    affects = f" (affects {', '.join(entry['affects'])})" if "affects" in entry else ""
    start = f"{entry['method']} was skipped" if "method" in entry else entry["code"]
    return f"{start}: {words_for(entry, takes)}{affects}"


def _trace(row: Dict[str, Any]) -> Dict[str, Any]:
    """Empty if it was switched off, or is of another version, or is a user's own attribute."""
    try:
        trace = json.loads(row.get("trace") or "{}")
    except (TypeError, ValueError):
        return {}
    return trace if isinstance(trace, dict) and trace.get("version") == TRACE_VERSION else {}


def _shape(geometry: Any) -> QgsGeometry:
    shape = QgsGeometry()
    if geometry:
        shape.fromWkb(bytes(ogr.CreateGeometryFromJson(json.dumps(geometry)).ExportToIsoWkb()))
    return shape


def _dimension(shape: QgsGeometry) -> int:
    return int(shape.constGet().dimension())


def _moment(text: Any, kind: QVariant.Type) -> Any:
    return MOMENTS[kind].fromString(str(text), Qt.DateFormat.ISODate)


def _typed(value: Any, field: QgsField) -> Any:
    if value is None:
        return None
    if field.type() in MOMENTS:
        return _moment(value, field.type())
    if field.type() == QVariant.Double:
        return float(value)
    return str(value) if field.type() == QVariant.String else value
