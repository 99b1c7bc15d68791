"""Checking a password. A name that has no account is counted and answered like any other."""

from contextlib import suppress
from typing import Any

from django.contrib.auth.backends import ModelBackend
from django.db.models import QuerySet
from django.http import HttpRequest

from courses.limits import devices
from courses.limits.addresses import network_of
from courses.limits.tallies import Allowance, Limited, give_back, take
from courses.models import User
from problems.prepared import Slot, prepared

TRIES, TRIES_IN_A_CROWD, TRIES_FROM_ANYWHERE = 10, 3, 60
CROWD = 500
"""The failures from one address after which each name has fewer tries from it."""

_CAUSE = (
    "There have been too many wrong passwords for that name. You can still sign in from a "
    "browser that you have used before, or with a one-time link."
)


class Backend(ModelBackend):
    def authenticate(
        self,
        request: HttpRequest | None,
        username: str | None = None,
        password: str | None = None,
        **more: Any,
    ) -> Any:
        if request is None or username is None:
            return super().authenticate(request, username, password, **more)
        crowd = Allowance(("passwords", network_of(request)), CROWD)
        taken = _take_a_try(request, User.normalize_username(username), crowd)
        if user := super().authenticate(request, username, password, **more):
            give_back(*taken)
        else:
            crowd.note()
        return user

    def get_user(self, user_id: int) -> Any:
        """Every request with a session asks this."""
        user = _user.first(user_id)
        return user if user and self.user_can_authenticate(user) else None

    def user_can_authenticate(self, user: Any) -> bool:
        """Django asks this of every session too."""
        return super().user_can_authenticate(user) and not user.is_shut_out


@prepared
def _user(key: Slot) -> QuerySet[User]:
    return User.objects.filter(pk=key)


def _take_a_try(request: HttpRequest, name: str, crowd: Allowance) -> list[Allowance]:
    with suppress(User.DoesNotExist, Limited):
        if token := devices.token_for(request, User.objects.get_by_natural_key(name)):
            take(_CAUSE, own := Allowance(("device", token), TRIES))
            return [own]
    tries = TRIES_IN_A_CROWD if crowd.is_spent() else TRIES
    taken = [
        Allowance(("password", name, network_of(request)), tries),
        Allowance(("password", name), TRIES_FROM_ANYWHERE),
    ]
    take(_CAUSE, *taken)
    return taken
