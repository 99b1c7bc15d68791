import os
import socket
from argparse import ArgumentParser, ArgumentTypeError
from contextlib import nullcontext
from ipaddress import IPv4Address
from typing import Any

from django.conf import settings
from django.core.management import CommandError

from authoring.management.forking import prepare_to_fork
from authoring.management.serving import serve
from courses.models import Course
from courses.services.demonstration import prepare_demonstration
from grading.jobs.background import runner_beside
from problems import bank
from problems.management.assets import collect_static
from problems.management.database import DatabaseCommand, log_start, process_count
from problems.management.locks import one_at_a_time
from problems.models import Problem, Sharing
from problems.revisions import synchronise

_HOST = "127.0.0.1"


class Command(DatabaseCommand):
    help = "Bring the database and the bank up to date, then serve the site."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("--port", type=_port, default=8000, metavar="N")
        parser.add_argument(
            "--host",
            type=IPv4Address,
            default=_HOST,
            metavar="ADDRESS",
            help=f"Where to listen, if the proxy is on another machine. The default is {_HOST}.",
        )
        parser.add_argument(
            "--workers",
            type=process_count,
            default=1,
            metavar="N",
            help="How many processes answer requests. For a large class, one for each core.",
        )
        parser.add_argument(
            "--demo",
            action="store_true",
            help="Add a demonstration course, and print how to sign in to it.",
        )

    def handle(self, *args: Any, **options: Any) -> None:
        host, port = str(options["host"]), options["port"]
        if host != _HOST and not settings.SOILMARK_URL:
            raise CommandError("--host is for a site behind a proxy. Set SOILMARK_URL as well.")
        _check_free(host, port)
        if options["demo"] and settings.SOILMARK_URL:
            raise CommandError("--demo is for trying the site. Unset SOILMARK_URL to use it.")
        if settings.SOILMARK_URL.startswith("http:"):
            self.stderr.write(
                "Warning: SOILMARK_URL is not https, so passwords and marks travel unencrypted."
            )
        # A key that cannot be made or read should stop the start, not fail each request.
        str(settings.SECRET_KEY)
        with one_at_a_time():
            self._load_bank()
            collect_static()
            lines = [f"Data folder: {settings.SOILMARK_HOME}", *self._ways_in(options["demo"])]
        prepare_to_fork(options["workers"])
        if settings.REDIS_URL:
            lines.append("Jobs go to Redis. Run `soilmark worker` to have them done.")
        address = settings.SOILMARK_URL or f"http://{_HOST}:{port}"
        self.stdout.write("\n".join([*lines, f"Soilmark is at {address}/  (Ctrl+C stops it)"]))
        self.stdout.flush()
        log_start(f"serving on {host}:{port}, with --workers {options['workers']}")
        with nullcontext() if settings.REDIS_URL else runner_beside():
            serve(host, port, options["workers"])

    def _load_bank(self) -> None:
        bundled = Problem.objects.filter(sharing=Sharing.BANK)
        if not bundled.exists():
            self.stdout.write("Loading the bank. Later starts are quicker.")
            self.stdout.flush()
        result = synchronise(bank.paths())
        for fault in result.faults:
            self.stderr.write(f"Not loaded: {fault}")
        offered = bundled.filter(retired_at=None).count()
        self.stdout.write(
            f"Problems: {offered} ({result.published} new or changed, {result.retired} retired)"
        )

    def _ways_in(self, demo: bool) -> list[str]:
        if demo:
            course, accounts = prepare_demonstration(settings.SOILMARK_HOME / "demo.json")
            return [
                "",
                *(f"  {a.role.title():<10} {a.email:<22} password {a.password}" for a in accounts),
                f"  Join code  {course.join_code}",
                "",
            ]
        if not Course.objects.exists():
            return [
                'There is no course yet. Make one: soilmark course create CODE --title "Title"',
                "Or work in the browser, after: soilmark account administrator EMAIL",
            ]
        return []


def _port(text: str) -> int:
    if not (text.isdecimal() and 0 < int(text) < 65536):
        raise ArgumentTypeError("a port is a number from 1 to 65535")
    return int(text)


def _check_free(host: str, port: int) -> None:
    """Granian would quietly share the port with another copy of itself."""
    with socket.socket() as probe:
        if os.name == "posix":  # On Windows this option takes a port that is in use.
            probe.setsockopt(socket.SOL_SOCKET, socket.SO_REUSEADDR, 1)
        try:
            probe.bind((host, port))
        except OSError as error:
            raise CommandError(
                f"Port {port} cannot be used on {host}: {error.strerror}. "
                "Choose another with --port."
            ) from None
