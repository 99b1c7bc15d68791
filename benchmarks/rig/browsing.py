"""Students' browsers, made cheap so that they take little of the processor from the site."""

import asyncio
import re
import secrets
import time
from dataclasses import dataclass
from html import unescape
from typing import Any, Self
from urllib.parse import urlencode

from benchmarks.rig.servers import HOST

Question = dict[str, Any]
"""As `inside` gives it: `page`, `submit`, `form` and the number of `parts`."""

_CSRF = "c" * 32
_PATIENCE_SECONDS = 60


@dataclass(frozen=True, slots=True)
class Reply:
    status: int
    """0 if none came."""
    text: str
    seconds: float

    @property
    def figures(self) -> list[str]:
        return list(map(unescape, re.findall(r'<img src="([^"]+/figures/[^"]+)"', self.text)))


class Browser:
    """One connection, kept open between requests if the server allows."""

    def __init__(self, port: int) -> None:
        self._port = port
        self._streams: tuple[asyncio.StreamReader, asyncio.StreamWriter] | None = None

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        if self._streams:
            self._streams[1].close()
        self._streams = None

    async def get(self, session: str, address: str) -> Reply:
        return await self._send(f"GET {address} HTTP/1.1\r\n{_headers(session)}\r\n")

    async def submit(self, session: str, question: Question, token: str, part: str = "") -> Reply:
        """Press the button for one part or for all, as the page's script does."""
        own = {"csrfmiddlewaretoken": _CSRF, "token": token, "check": part}
        body = urlencode(question["form"] | own, doseq=True)
        return await self._send(
            f"POST {question['submit']} HTTP/1.1\r\n{_headers(session)}HX-Request: true\r\n"
            "Content-Type: application/x-www-form-urlencoded\r\n"
            f"Content-Length: {len(body)}\r\n\r\n{body}"
        )

    async def _send(self, request: str) -> Reply:
        began = time.perf_counter()
        try:
            async with asyncio.timeout(_PATIENCE_SECONDS):
                self._streams = self._streams or await asyncio.open_connection(HOST, self._port)
                reader, writer = self._streams
                writer.write(request.encode())
                head = await reader.readuntil(b"\r\n\r\n")
                length = re.search(rb"content-length: (\d+)", head, re.IGNORECASE)
                body = await reader.readexactly(int(length[1]) if length else 0)
            if b"connection: close" in head.lower():
                self.__exit__()
            return Reply(int(head[9:12]), body.decode(), time.perf_counter() - began)
        except (OSError, EOFError) as error:
            self.__exit__()
            return Reply(0, repr(error), time.perf_counter() - began)


def new_token() -> str:
    """Each page has its own, by which its submission is found in the database."""
    return secrets.token_urlsafe(12)


def _headers(session: str) -> str:
    return f"Host: {HOST}\r\nCookie: soilmark_session={session}; soilmark_csrf={_CSRF}\r\n"
