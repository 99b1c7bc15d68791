from typing import cast

from django.conf import settings
from django.http import HttpRequest, HttpResponse
from django.utils.http import content_disposition_header

from courses.models import User


def signed_in(request: HttpRequest) -> User:
    """The user of a view that the middleware has closed to visitors."""
    user = request.user
    # The middleware has read it already, and its lazy wrapper would slow each later use.
    return cast(User, getattr(user, "_wrapped", user) if user.pk else user)


def posted_pairs(request: HttpRequest, *, with_token: bool = False) -> list[tuple[str, str]]:
    """Each name and text, for a page whose hidden boxes send the form again."""
    pairs = ((name, text) for name, texts in request.POST.lists() for text in texts)
    return [pair for pair in pairs if with_token or pair[0] != "csrfmiddlewaretoken"]


def site_address(request: HttpRequest) -> str:
    return settings.SOILMARK_URL or f"{request.scheme}://{request.get_host()}"


def download(content: bytes, content_type: str, name: str) -> HttpResponse:
    headers = {
        "Content-Disposition": content_disposition_header(True, name),
        "Cache-Control": "private, no-store",
    }
    return HttpResponse(content, content_type=content_type, headers=headers)
