"""A process's inputs as parameters, and the parameters' values as inputs."""

import re
import textwrap
from typing import Any, Dict, List, Optional

from qgis.core import (
    QgsProcessing,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingParameterBoolean,
    QgsProcessingParameterDefinition,
    QgsProcessingParameterEnum,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterFile,
    QgsProcessingParameterRasterLayer,
    QgsProcessingParameterString,
)

from . import features, rasters, tables
from .descriptions import GEOJSON, GEOTIFF, Port, Process
from .wps import Value

#: The optional literals that are not put under Advanced.
USUAL = frozenset(
    "by c categorical cn datahub distribution donors edition equation equations fit form ifd kc"
    " methods min_km2 paths patterns periods predictors region scheme snap_m storage storm"
    " values".split()
)
#: For a switch whose default depends on other inputs. False and True are their own indices.
THREE_WAYS = ["false", "true", "as the method decides"]
FILE = "_file"
#: QGIS adds " [optional]". Any longer, and the buttons that choose files are pushed out of sight.
LABEL_WIDTH = 40


def offered(process: Process) -> List[Port]:
    """Features are sent in longitude and latitude, so `crs` has nothing left to say."""
    return [port for port in process.inputs if port.name != "crs"]


def parameters_for(port: Port) -> List[QgsProcessingParameterDefinition]:
    parameters = [_parameter(port)]
    if port.is_table:
        parameters.append(
            QgsProcessingParameterFile(port.name + FILE, f"{port.name}, from a file", optional=True)
        )
    for parameter in parameters:
        parameter.setHelp(port.about)
        if not (port.required or port.mime_types or port.name in USUAL):
            parameter.setFlags(parameter.flags() | QgsProcessingParameterDefinition.FlagAdvanced)
    return parameters


def _parameter(port: Port) -> QgsProcessingParameterDefinition:
    name, label, optional = port.name, _label(port), not port.required
    if port.is_features:
        return QgsProcessingParameterFeatureSource(
            name, label, [QgsProcessing.TypeVector], optional=optional
        )
    if port.is_raster:
        return QgsProcessingParameterRasterLayer(name, label, optional=optional)
    if port.is_switch and port.default is None:
        return QgsProcessingParameterEnum(name, label, THREE_WAYS, defaultValue=2)
    if port.is_switch:
        return QgsProcessingParameterBoolean(name, label, defaultValue=port.default == "true")
    return QgsProcessingParameterString(
        name, label, defaultValue=port.default, optional=optional or port.is_table
    )


def _label(port: Port) -> str:
    """The name, and the start of the description; the tooltip and the help have the rest."""
    start = re.split(r"\.(?:\s|$)|;|,? such as", port.about)[0]
    return textwrap.shorten(f"{port.name}: {start}", LABEL_WIDTH, placeholder="…")


class Reader:
    """Reads one run's parameters."""

    def __init__(
        self,
        algorithm: QgsProcessingAlgorithm,
        parameters: Dict[str, Any],
        context: QgsProcessingContext,
    ) -> None:
        self._algorithm = algorithm
        self._parameters = parameters
        self._context = context
        self.sent: List[features.Sent] = []

    def values(self, process: Process) -> List[Value]:
        values = []
        for port in offered(process):
            try:
                value = self._value(port)
            except QgsProcessingException as problem:
                raise QgsProcessingException(f"Input '{port.name}': {problem}") from None
            if value is not None:
                values.append(value)
        return values

    def _value(self, port: Port) -> Optional[Value]:
        given = (self._parameters, port.name, self._context)
        if port.is_features:
            source = self._algorithm.parameterAsSource(*given)
            if source is None:
                self._check_left_out(port)
                return None
            self.sent.append(features.Sent(source, self._context))
            return Value(port.name, self.sent[-1].geojson, GEOJSON)
        if port.is_raster:
            layer = self._algorithm.parameterAsRasterLayer(*given)
            if layer is None:
                self._check_left_out(port)
                return None
            under = self.sent[0] if self.sent else None
            return Value(port.name, rasters.encode(layer, under, port.most_megabytes), GEOTIFF)
        text = self._literal(port)
        return Value(port.name, text) if text.strip() else None

    def _check_left_out(self, port: Port) -> None:
        """A layer that does not open must not pass for one that was not given."""
        if self._parameters.get(port.name):
            raise QgsProcessingException("The layer cannot be opened. Check its source.")

    def _literal(self, port: Port) -> str:
        given = (self._parameters, port.name, self._context)
        if port.is_switch and port.default is None:
            return ("false", "true", "")[int(self._algorithm.parameterAsEnum(*given))]
        if port.is_switch:
            return "true" if self._algorithm.parameterAsBoolean(*given) else "false"
        if isinstance(self._parameters.get(port.name), (list, tuple)):
            return ",".join(map(str, self._parameters[port.name]))
        text: str = self._algorithm.parameterAsString(*given)
        if not port.is_table:
            return text
        path = self._algorithm.parameterAsFile(self._parameters, port.name + FILE, self._context)
        if path and text.strip():
            raise QgsProcessingException("It is given both by name and as a file. Give one.")
        return tables.read(path) if path else text
