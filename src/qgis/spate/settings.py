"""The server's address and token, as Processing's options keep them."""

from urllib.parse import urlsplit, urlunsplit

from processing.core.ProcessingConfig import ProcessingConfig, Setting
from qgis.core import QgsSettings

ADDRESS = "SPATE_ADDRESS"
TOKEN = "SPATE_TOKEN"
USUAL_ADDRESS = "http://127.0.0.1:8080"
WHERE = "Settings > Options > Processing > Providers > Spate"


def register(group: str) -> None:
    ProcessingConfig.addSetting(Setting(group, ADDRESS, "Server address", USUAL_ADDRESS))
    ProcessingConfig.addSetting(Setting(group, TOKEN, "Bearer token, if it needs one", ""))
    ProcessingConfig.readSettings()


def unregister() -> None:
    ProcessingConfig.removeSetting(ADDRESS)
    ProcessingConfig.removeSetting(TOKEN)


def token() -> str:
    return _stored(TOKEN, "")


def endpoint() -> str:
    """The WPS address, from that of the server, of its GeoServer, or of any WPS request."""
    address = _stored(ADDRESS, USUAL_ADDRESS)
    try:
        parts = urlsplit(address if "://" in address else "http://" + address)
    except ValueError:
        # The first request then says that it cannot be reached.
        return address
    path = parts.path.rstrip("/")
    if not path.endswith(("/wps", "/ows")):
        path += "/wps" if path.endswith("/geoserver") else "/geoserver/wps"
    return urlunsplit((parts.scheme, parts.netloc, path, "", ""))


def _stored(name: str, otherwise: str) -> str:
    return str(QgsSettings().value("Processing/Configuration/" + name) or otherwise).strip()
