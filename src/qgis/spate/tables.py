"""A table's file as text, which is the only way that GeoServer can be sent one."""

import codecs
import re
import zipfile
from pathlib import Path
from typing import List

from qgis.core import QgsProcessingException

#: UTF-32 comes first because its little-endian mark starts with that of UTF-16.
MARKS = (
    ((codecs.BOM_UTF32_LE, codecs.BOM_UTF32_BE), "utf-32"),
    ((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE), "utf-16"),
    ((codecs.BOM_UTF8,), "utf-8-sig"),
)
#: A word in another script's code page, or a Latin letter in UTF-8 among other bytes.
NOT_WESTERN = re.compile(rb"[\x80-\xff]{4}|[\xc2\xc3][\x80-\xbf]")
PATTERNS = re.compile(r"_increments[^/]*\.csv$", re.IGNORECASE)
NOT_IN_XML = re.compile(r"[\x00-\x08\x0b\x0c\x0e-\x1f]")


def read(path: str) -> str:
    try:
        # Old Windows programs end a file with Ctrl-Z.
        text = "\n".join(_decode(part).rstrip("\x1a") for part in _parts(path))
    except OSError as error:
        raise QgsProcessingException(f"'{path}' cannot be read: {error.strerror}.") from None
    except (UnicodeError, zipfile.BadZipFile):
        text = ""
    if not text.strip() or NOT_IN_XML.search(text):
        raise QgsProcessingException(
            f"'{path}' is empty, or is not text in a known encoding. Save it as CSV in UTF-8."
        )
    return text


def _parts(path: str) -> List[bytes]:
    """Of a zip, only the temporal patterns that the ARR Data Hub gives out in one."""
    if not zipfile.is_zipfile(path):
        return [Path(path).read_bytes()]
    with zipfile.ZipFile(path) as archive:
        return [archive.read(name) for name in archive.namelist() if PATTERNS.search(name)]


def _decode(content: bytes) -> str:
    for marks, encoding in MARKS:
        if content.startswith(marks):
            return content.decode(encoding)
    try:
        return content.decode("utf-8")
    except UnicodeError:
        if NOT_WESTERN.search(content):
            raise
        return content.decode("cp1252")
