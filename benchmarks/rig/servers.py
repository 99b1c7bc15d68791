"""Processes that can be started, killed and started again: PostgreSQL, Redis and the site's own."""

import os
import resource
import shutil
import signal
import socket
import subprocess
import tempfile
import time
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import contextmanager, suppress
from pathlib import Path

HOST = "127.0.0.1"
_PATIENCE_SECONDS = 240


def free_port() -> int:
    with socket.create_server((HOST, 0)) as probe:
        return int(probe.getsockname()[1])


def allow_connections(count: int) -> None:
    """Raise this process's limit on open files, which the servers that it starts inherit."""
    soft, hard = resource.getrlimit(resource.RLIMIT_NOFILE)
    resource.setrlimit(resource.RLIMIT_NOFILE, (max(soft, count), hard))


@contextmanager
def noting_theft() -> Iterator[None]:
    """Say how much processor time a virtual machine's host kept back, where Linux tells."""

    def ticks() -> list[int]:
        stat = Path("/proc/stat")
        return list(map(int, stat.read_text().split()[1:9])) if stat.exists() else []

    before = ticks()
    yield
    if spent := [now - then for now, then in zip(ticks(), before, strict=True)]:
        print(f"  The host kept back {spent[-1] / sum(spent):.0%} of the processors' time")


def until(condition: Callable[[], object], what: str) -> None:
    """The limit is only so that a fault cannot hang the run."""
    limit = time.monotonic() + _PATIENCE_SECONDS
    while not condition():
        if time.monotonic() > limit:
            raise TimeoutError(f"Gave up waiting for {what}.")
        time.sleep(0.02)


def replies(port: int, question: bytes, beginning: bytes) -> bool:
    with suppress(OSError), socket.create_connection((HOST, port), timeout=30) as line:
        line.sendall(question)
        return line.recv(64).startswith(beginning)
    return False


class Process:
    """A command in a process group of its own. Its output is added to `log`."""

    def __init__(
        self,
        command: Sequence[str],
        log: Path,
        env: Mapping[str, str] | None = None,
        ready: Callable[[], bool] = lambda: True,
    ) -> None:
        self._command, self.log, self._env, self._ready = command, log, env, ready
        self._running: subprocess.Popen[bytes] | None = None

    @property
    def pid(self) -> int:
        assert self._running is not None
        return self._running.pid

    def start(self) -> None:
        with self.log.open("ab") as log:
            self._running = running = subprocess.Popen(
                self._command, env=self._env, stdout=log, stderr=log, start_new_session=True
            )
        until(lambda: running.poll() is not None or self._ready(), self.log.stem)
        if running.poll() is not None:
            raise RuntimeError(f"{self.log.stem} stopped:\n{self.log.read_text()}")

    def kill(self) -> None:
        """End it with its children, as a power cut would."""
        if self._running is not None:
            with suppress(ProcessLookupError):
                os.killpg(self._running.pid, signal.SIGKILL)
            self._running.wait()
            self._running = None


class Redis(Process):
    def __init__(self, folder: Path) -> None:
        port = free_port()
        self.url = f"redis://{HOST}:{port}/0"
        options = ["--port", str(port), "--bind", HOST, "--save", "", "--dir", str(folder)]
        super().__init__(
            ["redis-server", *options],
            folder / "redis.log",
            ready=lambda: replies(port, b"PING\r\n", b"+PONG"),
        )


def postgres_programs() -> Path | None:
    """Debian keeps them off the path."""
    found = shutil.which("pg_ctl") or max(
        Path("/usr/lib").glob("postgresql/*/bin/pg_ctl"), default=""
    )
    return Path(found).parent if found else None


class Postgres:
    """A cluster with PostgreSQL's default settings, so every commit waits for the disk."""

    def __init__(self, folder: Path) -> None:
        self._folder, self._port = folder, free_port()
        self.url = f"postgresql://postgres@{HOST}:{self._port}/postgres"
        # As `deploy/soilmark.env` has it.
        self.socket_url = f"postgresql://postgres@/postgres?host={folder}&port={self._port}"
        # PostgreSQL refuses to run as root.
        self._owner = "postgres" if os.geteuid() == 0 else None
        if self._owner:
            shutil.chown(folder, self._owner)
        options = "--username postgres --auth trust --encoding UTF8 --no-locale --no-sync"
        self._control("initdb", "-o", options)

    def start(self) -> None:
        options = f"-h {HOST} -p {self._port} -k {self._folder}"
        self._control("start", "--wait", "--log", str(self._folder / "log"), "-o", options)

    def kill(self) -> None:
        """With no checkpoint, so that the next start is a recovery from a crash."""
        if (self._folder / "data" / "postmaster.pid").exists():
            self._control("stop", "--mode", "immediate")

    def _control(self, *arguments: str) -> None:
        programs = postgres_programs()
        if programs is None:
            raise FileNotFoundError("PostgreSQL's pg_ctl is not installed.")
        command = [str(programs / "pg_ctl"), "--silent", "--pgdata", "data", *arguments]
        subprocess.run(command, cwd=self._folder, user=self._owner, check=True)


@contextmanager
def postgres() -> Iterator[Postgres]:
    with tempfile.TemporaryDirectory(prefix="soilmark-postgres-") as folder:
        server = Postgres(Path(folder))
        try:
            server.start()
            yield server
        finally:
            server.kill()
