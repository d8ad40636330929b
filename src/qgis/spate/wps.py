"""The part of WPS 1.0.0 that both Spate's own server and GeoServer speak."""

import re
import time
from contextlib import suppress
from dataclasses import dataclass
from typing import Dict, Optional, Sequence
from urllib.parse import parse_qs, urlencode, urlsplit
from xml.etree.ElementTree import Element, ParseError, SubElement, fromstring, tostring

from qgis.core import QgsProcessingException, QgsProcessingFeedback

from . import network, settings
from .descriptions import GEOTIFF, OWS

WPS = "{http://www.opengis.net/wps/1.0.0}"
FIRST_PAUSE_S = 0.05
LONGEST_PAUSE_S = 1.0
#: Jobs outlast a restart of the server, so one is not given up at once.
LONGEST_OUTAGE_S = 60
BRIEF_S = 5


@dataclass(frozen=True)
class Value:
    """An input's text. A literal has no mime type."""

    name: str
    text: str
    mime_type: Optional[str] = None


@dataclass(frozen=True)
class Wanted:
    """An output. A literal has no mime type."""

    name: str
    mime_type: Optional[str] = None


class Cancelled(QgsProcessingException):
    pass


def after(seconds: float) -> network.Stop:
    end = time.monotonic() + seconds
    return lambda: time.monotonic() > end


class Client:
    """Every request goes to the address that was set, whatever host the server's links name."""

    def __init__(self) -> None:
        self.endpoint = settings.endpoint()
        self._token = settings.token()

    def describe(self, stop: network.Stop) -> Element:
        """The descriptions of Spate's processes."""
        offered = self._ask(stop, request="GetCapabilities")
        names = [each.findtext(OWS + "Identifier", "") for each in offered.iter(WPS + "Process")]
        own = ",".join(name for name in names if name.startswith("spate:"))
        if not own:
            raise QgsProcessingException(
                f"{self.endpoint} has none of Spate's processes. Check {settings.WHERE}."
            )
        return self._ask(stop, request="DescribeProcess", identifier=own)

    def execute(
        self,
        process: str,
        values: Sequence[Value],
        wanted: Sequence[Wanted],
        feedback: QgsProcessingFeedback,
    ) -> Dict[Wanted, bytes]:
        """Runs a job, and dismisses it however it ends."""
        # Not to be cancelled, since only the answer names the job that must then be dismissed.
        body = _execute_request(process, values, wanted)
        status = self._parse(network.send(self.endpoint, self._token, body, lambda: False))
        job = parse_qs(urlsplit(status.get("statusLocation", "")).query).get("executionId", [""])[0]
        try:
            finished = self._follow(job, status, feedback)
            return {each: self._output(finished, each, feedback) for each in wanted}
        except QgsProcessingException:
            if feedback.isCanceled():
                raise Cancelled("Cancelled.") from None
            raise
        finally:
            with suppress(QgsProcessingException):
                self._ask(after(BRIEF_S), request="Dismiss", executionId=job)

    def _follow(self, job: str, status: Element, feedback: QgsProcessingFeedback) -> Element:
        pause_s = FIRST_PAUSE_S
        said = ""
        lost = after(LONGEST_OUTAGE_S)
        while status.find(f"{WPS}Status/{WPS}ProcessSucceeded") is None:
            state = status.find(f"{WPS}Status/*")
            if state is None or not job:
                raise self._not_wps()
            feedback.setProgress(float(state.get("percentCompleted", 0)))
            if state.text and state.text != said:
                said = state.text
                feedback.setProgressText(said)
            paused = after(pause_s)
            network.wait_until(lambda: paused() or feedback.isCanceled())
            if feedback.isCanceled():
                raise Cancelled()
            pause_s = min(LONGEST_PAUSE_S, 1.5 * pause_s)
            try:
                status = self._ask(
                    feedback.isCanceled, request="GetExecutionStatus", executionId=job
                )
                lost = after(LONGEST_OUTAGE_S)
            except network.Unreachable:
                if lost():
                    raise
        return status

    def _output(self, status: Element, wanted: Wanted, feedback: QgsProcessingFeedback) -> bytes:
        for output in status.iterfind(f"{WPS}ProcessOutputs/{WPS}Output"):
            if output.findtext(OWS + "Identifier") != wanted.name:
                continue
            link = output.find(WPS + "Reference")
            if link is None:
                return output.findtext(f"{WPS}Data/*", "").encode()
            if link.get("mimeType") == wanted.mime_type:
                address = self.endpoint + "?" + urlsplit(link.get("href", "")).query
                content = network.send(address, self._token, None, feedback.isCanceled)
                # An error comes with status 200, and must not be saved as the result.
                if re.match(rb"(<\?xml[^>]*>)?\s*<(\w+:)?ExceptionReport", content):
                    self._parse(content)
                return content
        raise QgsProcessingException(f"The server did not send the output '{wanted.name}'.")

    def _ask(self, stop: network.Stop, **query: str) -> Element:
        address = self.endpoint + "?" + urlencode({"service": "WPS", "version": "1.0.0", **query})
        return self._parse(network.send(address, self._token, None, stop))

    def _parse(self, content: bytes) -> Element:
        """Raises any error that the document reports."""
        try:
            document = fromstring(content)
        except ParseError:
            raise self._not_wps() from None
        error = document.find(f".//{OWS}Exception")
        if error is not None:
            message = error.findtext(OWS + "ExceptionText", "").strip()
            raise QgsProcessingException(message or error.get("exceptionCode"))
        return document

    def _not_wps(self) -> QgsProcessingException:
        return QgsProcessingException(
            f"{self.endpoint} does not answer as a WPS. Check the address in {settings.WHERE}."
        )


def _execute_request(process: str, values: Sequence[Value], wanted: Sequence[Wanted]) -> bytes:
    root = Element(WPS + "Execute", service="WPS", version="1.0.0")
    SubElement(root, OWS + "Identifier").text = process
    if values:
        SubElement(root, WPS + "DataInputs").extend([_input(value) for value in values])
    form = SubElement(root, WPS + "ResponseForm")
    document = SubElement(
        form, WPS + "ResponseDocument", storeExecuteResponse="true", status="true"
    )
    for each in wanted:
        linked = {"mimeType": each.mime_type, "asReference": "true"} if each.mime_type else {}
        output = SubElement(document, WPS + "Output", linked)
        SubElement(output, OWS + "Identifier").text = each.name
    return tostring(root, encoding="unicode").encode()


def _input(value: Value) -> Element:
    element = Element(WPS + "Input")
    SubElement(element, OWS + "Identifier").text = value.name
    data = SubElement(element, WPS + "Data")
    if value.mime_type is None:
        SubElement(data, WPS + "LiteralData").text = value.text
    else:
        encoding = {"encoding": "base64"} if value.mime_type == GEOTIFF else {}
        SubElement(data, WPS + "ComplexData", encoding, mimeType=value.mime_type).text = value.text
    return element
