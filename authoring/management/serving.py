"""Running Granian, in one process or several."""

import os
import socket
import sys
import tempfile
from contextlib import suppress
from typing import IO, Any

from django.core.servers.basehttp import get_internal_wsgi_application
from granian.constants import HTTPModes, Interfaces
from granian.http import HTTP1Settings
from granian.log import LogLevels
from granian.server import MPServer

if sys.platform == "linux":
    import fcntl

# More than can be waiting for figures, so that answers are never held up.
THREADS = 8
_SILENCE_SECONDS = 5


def serve(host: str, port: int, workers: int) -> None:
    # Several processes take a request only when they have a thread for it. A connection that was
    # left open would tie its next request to one of them, and keep a thread idle meanwhile.
    brief = HTTP1Settings(keep_alive=False, header_read_timeout=1000 * _SILENCE_SECONDS)
    server = _OneQueue(
        "soilmark.wsgi:application",
        address=host,
        port=port,
        interface=Interfaces.WSGI,
        http=HTTPModes.http1,
        http1_settings=brief if workers > 1 else None,
        workers=workers,
        blocking_threads=THREADS,
        backpressure=THREADS if workers > 1 else None,
        backlog=4096,
        log_level=LogLevels.error,
        respawn_failed_workers=True,
        workers_kill_timeout=5,
    )
    if sys.platform != "linux" or workers != len(os.sched_getaffinity(0)):
        server.serve()
        return
    with tempfile.TemporaryFile() as claims:

        def load() -> Any:
            _keep_to_a_core(claims)
            return get_internal_wsgi_application()

        server.serve(target_loader=load, wrap_loader=False)


class _OneQueue(MPServer):
    """On Linux, Granian gives each process a socket, and connections are dealt out by chance.

    This is what it does elsewhere. It has no setting for it.
    """

    def _init_shared_socket(self: Any) -> None:
        MPServer._init_shared_socket(self)  # type: ignore[no-untyped-call]
        if self._shd is None:
            self._shd, self._ssp = self._ssp.build(), None
            self._sso = socket.socket(fileno=self._shd.get_fd())


def _keep_to_a_core(claims: IO[bytes]) -> None:
    """A process's threads hand the interpreter to each other, which is slow between cores.

    A claim is a lock on one byte. It ends with its process, so a replacement takes the same core.
    """
    for core in sorted(os.sched_getaffinity(0)):
        with suppress(OSError):
            fcntl.lockf(claims, fcntl.LOCK_EX | fcntl.LOCK_NB, 1, core)
            os.sched_setaffinity(0, {core})
            return
