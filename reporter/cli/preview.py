"""Serves a project's HTML report on loopback, and has the browser load it again when a file is saved."""

import secrets
import threading
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path

from markupsafe import escape

from ..calc.problems import InputError, ReporterError
from ..output.html import OWN_POLICY, report_html
from ..output.options import ReportOptions
from ..pipeline.calculate import calculate
from ..project.files import Files
from ..project.loader import read_project

_SCRIPT = """<script nonce="{nonce}">setInterval(async () => {{
  try {{ if (await (await fetch("/state")).text() !== "{state}") location.reload(); }} catch {{}}
}}, 400)</script>"""
_ERRORS = """<!DOCTYPE html><html lang="en"><meta charset="utf-8"><title>Errors</title>
<body style="font: 15px/1.5 sans-serif; max-width: 60em; margin: 2em auto"><h1>The project has errors</h1>
<p>Correct them and save the file; this page follows.</p>{}</body></html>"""


class Preview:
    def __init__(self, project: Path, allow: tuple[Path, ...], templates: Path | None) -> None:
        self.project, self.allow, self.templates = project, allow, templates
        self._watched: set[Path] = {project}
        self._made = "", ""
        self._lock = threading.Lock()

    def state(self) -> str:
        """Changes whenever the project, or a file that it asked for, does."""
        stamps = []
        for path in sorted({*self._watched, *(self.templates.glob("*") if self.templates else ())}):
            try:
                stamps.append((path.stat().st_mtime_ns, path.stat().st_size))
            except (OSError, ValueError):
                stamps.append((0, 0))
        return str(hash(tuple(stamps)))

    def page(self) -> tuple[str, str]:
        """The state that it shows, and its HTML."""
        with self._lock:
            while self._made[0] != (state := self.state()):
                self._made = state, self._html()
            return self._made

    def _html(self) -> str:
        files = Files(self.project.parent, self.allow)
        try:
            return report_html(calculate(read_project(self.project, files)), ReportOptions(templates=self.templates))
        except InputError as error:
            return _ERRORS.format("".join(self._error(str(p), p.place.file, p.place.line) for p in error.problems))
        except ReporterError as error:
            return _ERRORS.format(self._error(str(error), "", 0))
        finally:
            self._watched = {self.project, *(self.project.parent / name for name in files.asked)}

    def _error(self, message: str, file: str, line: int) -> str:
        own = file == str(self.project) and line and self.project.is_file()
        source = self.project.read_text(encoding="utf-8", errors="replace").splitlines()[line - 1 : line] if own else []
        quoted = "".join(
            f'<pre style="background: #fbeeee; padding: .5em">{line}  {escape(text)}</pre>' for text in source
        )
        return f'<p class="error">{escape(message)}</p>{quoted}'


def preview_server(preview: Preview, port: int) -> ThreadingHTTPServer:
    class Handler(BaseHTTPRequestHandler):
        def do_GET(self) -> None:
            # Another site's page could reach loopback under its own name; it is told nothing.
            if self.headers.get("Host", "").partition(":")[0] not in ("127.0.0.1", "localhost"):
                self.send_error(403)
            elif self.path == "/state":
                self._send(preview.state(), "text/plain", "")
            elif self.path == "/":
                (state, html), nonce = preview.page(), secrets.token_hex(12)
                html = html.replace(f'<meta http-equiv="Content-Security-Policy" content="{OWN_POLICY}">', "", 1)
                self._send(html + _SCRIPT.format(nonce=nonce, state=state), "text/html", nonce)
            else:
                self.send_error(404)

        def _send(self, text: str, kind: str, nonce: str) -> None:
            self.send_response(200)
            self.send_header("Content-Type", f"{kind}; charset=utf-8")
            self.send_header("Cache-Control", "no-store")
            self.send_header("Content-Security-Policy", f"{OWN_POLICY}; connect-src 'self'; script-src 'nonce-{nonce}'")
            self.end_headers()
            self.wfile.write(text.encode())

        def log_message(self, format: str, *args: object) -> None:
            """The browser asks twice a second; that is no news."""

    try:
        return ThreadingHTTPServer(("127.0.0.1", port), Handler)
    except (OSError, OverflowError) as error:
        raise ReporterError(f"Port {port} cannot be used ({error}). Name another with --port.") from None
