"""Processes as DescribeProcess gives them. GeoServer and Spate differ in small ways."""

from dataclasses import dataclass
from typing import List, Optional, Tuple
from xml.etree.ElementTree import Element

OWS = "{http://www.opengis.net/ows/1.1}"
GEOJSON = "application/json"
GEOTIFF = "image/tiff"
#: The inputs that take a file's text. WPS has no type for that.
TABLES = frozenset(
    "areal_patterns catg concurrent datahub equations ifd patterns regional stm storage"
    " storm".split()
)


@dataclass(frozen=True)
class Port:
    """An input or an output. A literal has no mime types."""

    name: str
    about: str
    mime_types: Tuple[str, ...]
    required: bool
    default: Optional[str]
    is_switch: bool
    most_megabytes: Optional[int]

    @property
    def is_features(self) -> bool:
        return GEOJSON in self.mime_types

    @property
    def is_raster(self) -> bool:
        return GEOTIFF in self.mime_types

    @property
    def is_table(self) -> bool:
        return not self.mime_types and self.name in TABLES


@dataclass(frozen=True)
class Process:
    identifier: str
    title: str
    about: str
    inputs: Tuple[Port, ...]
    outputs: Tuple[Port, ...]

    @property
    def name(self) -> str:
        return self.identifier.partition(":")[2]

    def takes(self, name: str) -> bool:
        return any(port.name == name for port in self.inputs)


def read(document: Element) -> List[Process]:
    return [
        Process(
            _text(process, "Identifier"),
            _text(process, "Title"),
            _text(process, "Abstract"),
            tuple(map(_port, process.iter("Input"))),
            tuple(map(_port, process.iter("Output"))),
        )
        for process in document.iter("ProcessDescription")
    ]


def _port(port: Element) -> Port:
    default = port.findtext("LiteralData/DefaultValue")
    data = port.find("ComplexData")
    megabytes = 0 if data is None else int(data.get("maximumMegabytes", 0))
    return Port(
        name=_text(port, "Identifier"),
        about=_text(port, "Abstract"),
        mime_types=tuple((each.text or "").strip() for each in port.iter("MimeType")),
        required=port.get("minOccurs") != "0" and default is None,
        default=default,
        is_switch=port.findtext(f"LiteralData/{OWS}DataType", "").endswith("boolean"),
        most_megabytes=megabytes or None,
    )


def _text(parent: Element, name: str) -> str:
    return " ".join(parent.findtext(OWS + name, "").split())
