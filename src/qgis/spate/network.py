"""Requests through QGIS's network stack, so that its proxy and certificates apply."""

from typing import Callable, Optional

from qgis.core import QgsNetworkAccessManager, QgsProcessingException
from qgis.PyQt.QtCore import QEventLoop, QTimer, QUrl
from qgis.PyQt.QtNetwork import QNetworkReply, QNetworkRequest

from . import settings

Stop = Callable[[], bool]

TICK_MS = 50


class Unreachable(QgsProcessingException):
    """The server gave no answer, or a proxy says that it is down."""


def wait_until(done: Stop) -> None:
    """Keeps events flowing, which replies need, as does Cancel in batch mode."""
    loop = QEventLoop()
    timer = QTimer()
    timer.timeout.connect(loop.quit)
    timer.start(TICK_MS)
    while not done():
        loop.exec()


def send(address: str, token: str, body: Optional[bytes], stop: Stop) -> bytes:
    """Gets, or posts a body. It gives up when `stop` says so, or at QGIS's network timeout."""
    manager = QgsNetworkAccessManager.instance()
    request = _request(address, token)
    if body is None:
        reply = manager.get(request)
    else:
        request.setRawHeader(b"Content-Type", b"text/xml; charset=UTF-8")
        reply = manager.post(request, body)
    try:
        wait_until(lambda: reply.isFinished() or stop())
        if not reply.isFinished():
            reply.abort()
        return _content(reply, QUrl(address).toString(QUrl.UrlFormattingOption.RemoveQuery))
    finally:
        reply.deleteLater()


def _request(address: str, token: str) -> QNetworkRequest:
    request = QNetworkRequest(QUrl.fromEncoded(address.encode()))
    attribute = QNetworkRequest.Attribute
    request.setAttribute(attribute.CacheSaveControlAttribute, False)
    request.setAttribute(
        attribute.CacheLoadControlAttribute, QNetworkRequest.CacheLoadControl.AlwaysNetwork
    )
    # A redirect would carry the token to another host.
    request.setAttribute(
        attribute.RedirectPolicyAttribute, QNetworkRequest.RedirectPolicy.ManualRedirectPolicy
    )
    if token:
        request.setRawHeader(b"Authorization", b"Bearer " + token.encode())
    return request


def _content(reply: QNetworkReply, server: str) -> bytes:
    status = reply.attribute(QNetworkRequest.Attribute.HttpStatusCodeAttribute)
    content = bytes(reply.readAll()) if reply.isOpen() else b""
    if status == 401 or reply.error() == QNetworkReply.NetworkError.AuthenticationRequiredError:
        raise QgsProcessingException(
            f"The server needs a token, and has none or a wrong one. Set it in {settings.WHERE}."
        )
    if status == 200 and reply.error() == QNetworkReply.NetworkError.NoError:
        return content
    if status not in (None, 200) and b"ExceptionReport" in content:
        return content
    if status in (None, 200, 502, 503, 504):
        raise Unreachable(
            f"{server} does not answer ({reply.errorString()}). Start the server with"
            f" 'spate serve', or set its address in {settings.WHERE}."
        )
    raise QgsProcessingException(
        f"{server} answers with status {status}. Check the address in {settings.WHERE}."
    )
