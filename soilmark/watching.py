"""Middleware that names each request, logs it if asked to, and reports on health."""

import logging
import sys
import time
from collections.abc import Callable
from secrets import token_hex

from django.db import InterfaceError, OperationalError
from django.http import HttpRequest, HttpResponse, HttpResponseServerError
from django.template.loader import render_to_string
from django.utils.encoding import escape_uri_path

from courses.views import posted_pairs
from soilmark import health
from soilmark.logs import request_id

_LONGEST_PATH = 300

_log = logging.getLogger("soilmark.requests")
_Handler = Callable[[HttpRequest], HttpResponse]


def watch(get_response: _Handler) -> _Handler:
    def respond(request: HttpRequest) -> HttpResponse:
        # A load balancer asks by bare address and without TLS, which later checks would refuse.
        if request.path_info in {"/health/", "/health"}:
            return health.report()
        began = time.perf_counter()
        request.id = name = token_hex(6)  # type: ignore[attr-defined]
        before = request_id.set(name)
        try:
            response = get_response(request)
            response.headers["X-Request-ID"] = name
            if _log.isEnabledFor(logging.INFO):
                _note(request, response.status_code, time.perf_counter() - began)
        finally:
            request_id.reset(before)
        return response

    return respond


def server_error(request: HttpRequest) -> HttpResponse:
    """The request is kept from the page, since reading its session may be what failed."""
    context: dict[str, object] = {"request_id": request_id.get()}
    if not isinstance(sys.exception(), OperationalError | InterfaceError):
        return HttpResponseServerError(render_to_string("500.html", context))
    # The form keeps the CSRF token that it came with, so a forged one gains nothing here.
    if any(name.startswith("answer.") for name in request.POST):
        context |= {
            "fields": posted_pairs(request, with_token=True),
            "address": request.get_full_path(),
        }
    headers = {"Retry-After": "10", "Cache-Control": "private, no-store"}
    return HttpResponse(render_to_string("503.html", context), status=503, headers=headers)


def _note(request: HttpRequest, status: int, seconds: float) -> None:
    # Asking for `request.user` would cost queries where nothing else has needed it.
    user = getattr(getattr(request, "_cached_user", None), "pk", None) or "-"
    path = escape_uri_path(request.path)[:_LONGEST_PATH]
    _log.info("%.10s %s %s %.0fms user=%s", request.method, path, status, 1e3 * seconds, user)
