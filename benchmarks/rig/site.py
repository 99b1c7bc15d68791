"""A site in a temporary data folder, on SQLite or on PostgreSQL with Redis."""

import json
import os
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from pathlib import Path
from typing import Any

from benchmarks.rig import servers
from benchmarks.rig.servers import Postgres, Process, Redis

_ROOT = Path(__file__).resolve().parents[2]
_SIGN_IN = b"GET /sign-in/ HTTP/1.1\r\nHost: 127.0.0.1\r\nConnection: close\r\n\r\n"


class Site:
    def __init__(self, home: Path, stack: ExitStack, shared: bool) -> None:
        self.home, self._stack = home, stack
        self.env = {name: text for name, text in os.environ.items() if "SOILMARK_" not in name} | {
            "SOILMARK_HOME": str(home),
            "SOILMARK_SECRET_KEY": "The same numbers on every run, so that two can be compared.",
            "DJANGO_SETTINGS_MODULE": "soilmark.settings",
            "PYTHONPATH": str(_ROOT),
            "DATABASE_URL": "",
            "REDIS_URL": "",
        }
        if shared:
            self.postgres: Postgres = stack.enter_context(servers.postgres())
            self.redis = Redis(home)
            self._begin(self.redis)
            self.env |= {"DATABASE_URL": self.postgres.socket_url, "REDIS_URL": self.redis.url}

    def ask(self, function: str, *arguments: object) -> Any:
        """Call a function of `inside`, in a process that has this site's settings."""
        command = [sys.executable, "-m", "benchmarks.rig.door", function]
        sent = json.dumps(arguments).encode()
        return json.loads(subprocess.check_output(command, env=self.env, input=sent))

    def serve(self, *options: str) -> tuple[Process, int]:
        """`soilmark serve` with the minimal view added, and its port."""
        port = servers.free_port()
        command = [sys.executable, "-m", "benchmarks.rig.door", "serve", "--port", str(port)]
        server = Process(
            [*command, *options],
            self.home / f"serve-{port}.log",
            self.env,
            ready=lambda: servers.replies(port, _SIGN_IN, b"HTTP/1.1 200"),
        )
        self._begin(server)
        return server, port

    def worker(self, *options: str) -> Process:
        command = [sys.executable, "-m", "soilmark", "worker", *options]
        worker = Process(command, self.home / "worker.log", self.env)
        self._begin(worker)
        return worker

    def _begin(self, process: Process) -> None:
        self._stack.callback(process.kill)
        process.start()


@contextmanager
def site(*, shared: bool) -> Iterator[Site]:
    """`shared` gives it PostgreSQL and Redis. Whatever it starts is ended on the way out."""
    with ExitStack() as stack:
        home = stack.enter_context(tempfile.TemporaryDirectory(prefix="soilmark-site-"))
        yield Site(Path(home), stack, shared)
