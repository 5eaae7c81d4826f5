"""A WPS 1.0.0 client on QGIS's network stack, so that its authentication, proxy and TLS settings apply."""

from __future__ import annotations

import time
from dataclasses import dataclass
from urllib.parse import parse_qsl, urlencode, urlsplit
from xml.etree import ElementTree as ET

from qgis.core import QgsBlockingNetworkRequest, QgsProcessingException, QgsProcessingFeedback
from qgis.PyQt.QtCore import QUrl
from qgis.PyQt.QtNetwork import QNetworkRequest

WPS = "{http://www.opengis.net/wps/1.0.0}"
OWS = "{http://www.opengis.net/ows/1.1}"
GEOJSON = "application/json"
GEOTIFF = "image/tiff"
# The one format that GeoServer neither reprojects nor rounds.
GML = "text/xml; subtype=wfs-collection/1.0"
LONGEST_PAUSE_S = 0.5
# GeoServer marks a job as ended before it stores the answer, and says this to a poll that comes in between.
# While it stores the answer, a poll gets an empty one.
NOT_STORED_YET = "the response cannot be located on disk"
STORING_POLLS = 20

ET.register_namespace("wps", WPS[1:-1])
ET.register_namespace("ows", OWS[1:-1])


@dataclass(frozen=True)
class Input:
    name: str
    text: str
    mime_type: str | None = None


class Client:
    def __init__(self, address: str, auth_config: str, feedback: QgsProcessingFeedback) -> None:
        self._address = urlsplit(address.strip())
        if self._address.scheme not in ("http", "https") or not self._address.netloc:
            raise QgsProcessingException(f"The WPS address must start with http:// or https://, unlike {address}.")
        self._auth_config = auth_config
        self._feedback = feedback
        self._task = ""
        self._warned: set[str] = set()

    def execute(
        self, process: str, inputs: list[Input], outputs: dict[str, str | None]
    ) -> dict[str, ET.Element] | None:
        """Return the wps:Data of each output, which maps to its MIME type; or None if the user cancelled."""
        if self._feedback.isCanceled():
            return None
        response = self._send({}, _execute_request(process, inputs, outputs))
        # Only the id is taken from the status link: credentials must not follow it to another host,
        # and a GeoServer behind a proxy often has its own address wrong.
        job = dict(parse_qsl(urlsplit(response.get("statusLocation", "")).query)).get("executionId", "")
        pause = 0.02
        while (succeeded := response.find(f"{WPS}Status/{WPS}ProcessSucceeded")) is None:
            if not job:
                raise QgsProcessingException("The server gave no job to follow; it is not GeoServer or sweep serve.")
            self._show_progress(response)
            time.sleep(pause)
            pause = min(2 * pause, LONGEST_PAUSE_S)
            if self._feedback.isCanceled():
                self._dismiss(job)
                return None
            response = self._poll(job)
        for warning in (succeeded.text or "").split("\nWarning: ")[1:]:
            self.warn(warning)
        return _outputs(response, list(outputs))

    def _poll(self, job: str) -> ET.Element:
        query = {"request": "GetExecutionStatus", "executionId": job}
        for _ in range(STORING_POLLS):
            content, error = self._transfer(query, None)
            if (content.strip() or error) and NOT_STORED_YET.encode() not in content:
                return self._judged(content, error)
            time.sleep(LONGEST_PAUSE_S)
        return self._send(query)

    def warn(self, warning: str) -> None:
        """Show a warning once, although sweep serve gives it in both the status and the result."""
        if not warning.startswith(tuple(self._warned)):
            self._warned.add(warning)
            self._feedback.pushWarning(warning)

    def _show_progress(self, response: ET.Element) -> None:
        status = response.find(f"{WPS}Status/*")
        if status is not None:
            self._feedback.setProgress(float(status.get("percentCompleted", "0")))
            if status.text and status.text != self._task:
                self._task = status.text
                self._feedback.setProgressText(status.text)

    def _dismiss(self, job: str) -> None:
        """The answer is an exception report even when it worked, so only silence is a failure."""
        content, error = self._transfer({"request": "Dismiss", "executionId": job}, None)
        if not content:
            self._feedback.pushWarning(f"The server could not be told to stop: {error}")

    def _send(self, query: dict[str, str], body: bytes | None = None) -> ET.Element:
        return self._judged(*self._transfer(query, body))

    def _judged(self, content: bytes, error: str) -> ET.Element:
        """Judge the answer by its body, since GeoServer reports failures with status 200."""
        try:
            root = ET.fromstring(content)
        except ET.ParseError:
            root = ET.Element("unreadable")
        problems = [text.text or "" for text in root.iterfind(".//{*}ExceptionText")]
        if problems:
            raise QgsProcessingException("\n".join(problems).strip())
        if root.tag != f"{WPS}ExecuteResponse" or root.find(f"{WPS}Status/{WPS}ProcessFailed") is not None:
            raise QgsProcessingException(
                f"No usable WPS answer came from {self._address.hostname}: {error or 'it sent something else'}."
                " Check that sweep serve or GeoServer is running, the address, which ends in /wps, and the"
                " authentication."
            )
        return root

    def _transfer(self, query: dict[str, str], body: bytes | None) -> tuple[bytes, str]:
        # People paste a capabilities link. Its other parameters, such as an authkey, must stay.
        given = parse_qsl(self._address.query)
        kept = {key: value for key, value in given if key.lower() not in ("service", "version", "request")}
        if query:
            kept.update(service="WPS", version="1.0.0", **query)
        request = QNetworkRequest(QUrl(self._address._replace(query=urlencode(kept)).geturl()))
        network = QgsBlockingNetworkRequest()
        network.setAuthCfg(self._auth_config)
        if body is None:
            network.get(request, forceRefresh=True)
        else:
            request.setRawHeader(b"Content-Type", b"text/xml; charset=UTF-8")
            network.post(request, body, forceRefresh=True)
        content = bytes(network.reply().content())
        # To QGIS an empty answer is an error, whatever its status.
        is_empty = not content and network.reply().attribute(QNetworkRequest.Attribute.HttpStatusCodeAttribute) == 200
        return content, "" if is_empty else network.errorMessage()


def _execute_request(process: str, inputs: list[Input], outputs: dict[str, str | None]) -> bytes:
    root = ET.Element(f"{WPS}Execute", service="WPS", version="1.0.0")
    ET.SubElement(root, f"{OWS}Identifier").text = process
    data_inputs = ET.SubElement(root, f"{WPS}DataInputs")
    for given in inputs:
        data = ET.SubElement(_identified(data_inputs, "Input", given.name), f"{WPS}Data")
        if given.mime_type == GEOTIFF:
            ET.SubElement(data, f"{WPS}ComplexData", mimeType=GEOTIFF, encoding="base64").text = given.text
        elif given.mime_type:
            ET.SubElement(data, f"{WPS}ComplexData", mimeType=given.mime_type).text = given.text
        else:
            ET.SubElement(data, f"{WPS}LiteralData").text = given.text
    form = ET.SubElement(root, f"{WPS}ResponseForm")
    document = ET.SubElement(form, f"{WPS}ResponseDocument", storeExecuteResponse="true", status="true")
    for name, mime_type in outputs.items():
        output = _identified(document, "Output", name)
        if mime_type:
            output.set("mimeType", mime_type)
    return ET.tostring(root)


def _identified(parent: ET.Element, tag: str, identifier: str) -> ET.Element:
    element = ET.SubElement(parent, WPS + tag)
    ET.SubElement(element, f"{OWS}Identifier").text = identifier
    return element


def _outputs(response: ET.Element, names: list[str]) -> dict[str, ET.Element]:
    found = {
        output.findtext(f"{OWS}Identifier", ""): data
        for output in response.iterfind(f"{WPS}ProcessOutputs/{WPS}Output")
        for data in output.iterfind(f"{WPS}Data")
    }
    for name in names:
        if name not in found:
            raise QgsProcessingException(f"The server's answer lacks the output {name}.")
    return found
