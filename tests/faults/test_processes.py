"""How `serve --workers 2` shares out requests and cores."""

import os
import signal
import socket
import sys
from contextlib import ExitStack
from pathlib import Path

import pytest

from authoring.management.serving import THREADS
from benchmarks.rig import servers
from benchmarks.rig.site import site

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="It reads /proc.")
HEALTH = b"GET /health/ HTTP/1.1\r\nHost: 127.0.0.1\r\n\r\n"


class Served:
    def __init__(self, web, port, cores):
        self.web, self.port, self.cores = web, port, cores

    def workers(self):
        """The forked children, each with the cores that it may use."""
        own = Path(f"/proc/{self.web.pid}")
        found = {}
        for child in (own / "task" / str(self.web.pid) / "children").read_text().split():
            try:
                if Path(f"/proc/{child}/cmdline").read_bytes() == (own / "cmdline").read_bytes():
                    found[int(child)] = os.sched_getaffinity(int(child))
            except OSError:
                continue
        return found

    def are_settled(self):
        return sorted(map(sorted, self.workers().values())) == [[core] for core in self.cores]

    def connect(self):
        return socket.create_connection((servers.HOST, self.port), timeout=60)


@pytest.fixture(scope="module")
def served():
    usual = os.sched_getaffinity(0)
    cores = (sorted(usual) * 2)[:2]  # With one core, both are on it.
    with site(shared=False) as alone:
        os.sched_setaffinity(0, cores)
        try:
            served = Served(*alone.serve("--workers", "2"), cores)
        finally:
            os.sched_setaffinity(0, usual)
        servers.until(served.are_settled, "a core for each process")
        yield served


def has_stopped(pid):
    return all("State:\tT" in p.read_text() for p in Path(f"/proc/{pid}/task").glob("*/status"))


def whole_reply(line):
    with line.makefile("rb") as stream:
        return stream.read()


def test_a_process_that_has_stopped_is_given_no_request(served):
    stopped = min(served.workers())
    os.kill(stopped, signal.SIGSTOP)
    try:
        servers.until(lambda: has_stopped(stopped), "every thread to stop")
        for _ in range(20):
            with served.connect() as line:
                line.sendall(HEALTH)
                assert whole_reply(line).startswith(b"HTTP/1.1 200")
    finally:
        os.kill(stopped, signal.SIGCONT)


def test_connections_that_say_nothing_give_up_their_places(served):
    with ExitStack() as stack:
        *silent, line = (stack.enter_context(served.connect()) for _ in range(2 * THREADS + 1))
        line.sendall(HEALTH)
        assert whole_reply(line).startswith(b"HTTP/1.1 200")
        assert not any(b"200 OK" in whole_reply(each) for each in silent)


def test_a_replacement_takes_the_core_that_was_left(served):
    killed = min(served.workers())
    os.kill(killed, signal.SIGKILL)
    servers.until(lambda: killed not in served.workers() and served.are_settled(), "a replacement")
    assert servers.replies(served.port, HEALTH, b"HTTP/1.1 200")
