"""A loopback stand-in for a secured server: it demands a password, and passes requests on to sweep serve."""

import base64
import re
import threading
from http.client import HTTPConnection
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from urllib.parse import urlsplit

USER, PASSWORD = "coordinator", "test-only"
RUNNING = (
    b'<ExecuteResponse xmlns="http://www.opengis.net/wps/1.0.0">'
    b'<Status><ProcessStarted percentCompleted="40">Still going</ProcessStarted></Status></ExecuteResponse>'
)
UNSTORED = (
    b'<ExceptionReport xmlns="http://www.opengis.net/ows/1.1"><Exception><ExceptionText>The execution is completed'
    b" with status FAILED and yet the response cannot be located on disk</ExceptionText></Exception></ExceptionReport>"
)


class Gateway(ThreadingHTTPServer):
    """With stall, every job seems to stay at 40 per cent. With terse, the status of a success has no warnings.

    The first `unstored` polls are told that the job has ended but its answer is missing. The next `empty` get no body.
    """

    def __init__(self, wps: str, stall: bool = False, terse: bool = False, unstored: int = 0, empty: int = 0) -> None:
        super().__init__(("127.0.0.1", 0), _Handler)
        self.wps = urlsplit(wps).netloc
        self.stall = stall
        self.terse = terse
        self.unstored = unstored
        self.empty = empty
        self.paths: list[str] = []
        self.address = f"http://127.0.0.1:{self.server_port}/wps"
        threading.Thread(target=self.serve_forever, daemon=True).start()

    def stop(self) -> None:
        self.shutdown()
        self.server_close()

    def forward(self, method: str, path: str, body: bytes) -> tuple[int, bytes]:
        connection = HTTPConnection(self.wps, timeout=300)
        try:
            connection.request(method, path, body or None)
            response = connection.getresponse()
            return response.status, response.read()
        finally:
            connection.close()


class _Handler(BaseHTTPRequestHandler):
    server: Gateway

    def do_GET(self) -> None:
        body = self.rfile.read(int(self.headers.get("Content-Length", "0")))
        self.server.paths.append(self.path)
        if self.headers.get("Authorization") != "Basic " + base64.b64encode(f"{USER}:{PASSWORD}".encode()).decode():
            status, answer = 403, b"Forbidden"
        elif self.server.stall and "GetExecutionStatus" in self.path:
            status, answer = 200, RUNNING
        elif self.server.unstored and "GetExecutionStatus" in self.path:
            self.server.unstored -= 1
            status, answer = 200, UNSTORED
        elif self.server.empty and "GetExecutionStatus" in self.path:
            self.server.empty -= 1
            status, answer = 200, b""
        else:
            status, answer = self.server.forward(self.command, self.path, body)
        if self.server.terse:
            answer = re.sub(b"(<wps:ProcessSucceeded>)[^<]*", rb"\1Process succeeded.", answer)
        self.send_response(status)
        self.send_header("Content-Length", str(len(answer)))
        self.end_headers()
        self.wfile.write(answer)

    do_POST = do_GET

    def log_message(self, format: str, *args: object) -> None:
        pass
