"""Who a request is really from and when it came, and what every reply tells the browser."""

import re
from collections.abc import Callable
from datetime import UTC, datetime, timedelta
from functools import lru_cache
from ipaddress import IPv4Network, IPv6Network

from django.conf import settings
from django.http import HttpRequest, HttpResponse
from django.utils import timezone

from courses.limits.addresses import read_address
from soilmark.middleware import POLICY

_PROTOCOL = "HTTP_X_FORWARDED_PROTO"
_DEVICES = "camera microphone geolocation display-capture payment usb serial hid midi"
_PERMISSIONS = ", ".join(f"{device}=()" for device in _DEVICES.split())
_LONGEST_WAIT = timedelta(minutes=2)
_UNKNOWN_PROXY = "This came through a proxy at {}, which is not in SOILMARK_PROXIES."

_Handler = Callable[[HttpRequest], HttpResponse]
_Networks = tuple[IPv4Network | IPv6Network, ...]


def guard(get_response: _Handler) -> _Handler:
    """It comes before whatever redirects or serves a static file, so those replies are covered."""

    def respond(request: HttpRequest) -> HttpResponse:
        response = _believe_proxy(request) or get_response(request)
        response.headers.setdefault("Content-Security-Policy", POLICY)
        response.headers.setdefault("Permissions-Policy", _PERMISSIONS)
        return response

    return respond


def _believe_proxy(request: HttpRequest) -> HttpResponse | None:
    meta, proxies = request.META, settings.SOILMARK_PROXIES
    peer, said = meta.get("REMOTE_ADDR", ""), meta.pop(_PROTOCOL, "")
    if not _is_proxy(peer, proxies):
        if said == "https" and settings.SECURE_SSL_REDIRECT and not request.is_secure():
            # A redirect to https would come back the same way, for ever.
            return HttpResponse(_UNKNOWN_PROXY.format(peer), "text/plain", status=400)
        return None
    if settings.SOILMARK_PROXY_TIME:
        request.arrival = _stamped(meta.get("HTTP_X_REQUEST_START", ""))  # type: ignore[attr-defined]
    # A proxy that says nothing serves the public address. Guessing http would loop.
    meta[_PROTOCOL] = said or settings.SOILMARK_URL.partition(":")[0]
    # Each proxy adds its client on the right. Whatever is left of a stranger, they wrote.
    for hop in reversed(meta.get("HTTP_X_FORWARDED_FOR", "").split(",")):
        if (address := read_address(hop)) is None:
            break
        meta["REMOTE_ADDR"] = str(address)
        if not _is_proxy(str(address), proxies):
            break
    return None


def _stamped(header: str) -> datetime | None:
    """When the proxy had the whole request, which may since have waited for a process."""
    if not (seconds := re.fullmatch(r"t=([0-9]{10}(\.[0-9]{1,6})?)", header)):
        return None
    now, then = timezone.now(), datetime.fromtimestamp(float(seconds[1]), UTC)
    return min(now, max(then, now - _LONGEST_WAIT))


@lru_cache(1024)
def _is_proxy(text: str, proxies: _Networks) -> bool:
    address = read_address(text)
    return address is not None and any(address in network for network in proxies)
