"""Times as a course's clocks show them."""

from datetime import UTC, datetime
from zoneinfo import ZoneInfo

from django.core.exceptions import ValidationError

_YEARS = range(2000, 2200)


def readings(wall: datetime, zone: ZoneInfo) -> list[datetime]:
    """Each moment, in UTC, at which the clocks show this: none or two when they change."""
    if wall.year not in _YEARS:
        raise ValidationError(f"Give a year from {_YEARS[0]} to {_YEARS[-1]}.")
    moments = {wall.replace(tzinfo=zone, fold=fold).astimezone(UTC) for fold in (0, 1)}
    return sorted(moment for moment in moments if wall_time(moment, zone) == wall)


def moment_of(wall: datetime, zone: ZoneInfo, occurrence: int | None = None) -> datetime:
    """`occurrence` is 0 or 1, and is needed only for a time that occurs twice."""
    moments = readings(wall, zone)
    said = f"{wall:%H:%M} on {wall.day} {wall:%B %Y}"
    if not moments:
        raise ValidationError(
            f"There is no {said} in {zone.key}, as the clocks go forward. Choose another time.",
            code="skipped",
        )
    if len(moments) == 1:
        return moments[0]
    if occurrence is None:
        raise ValidationError(
            f"{said} occurs twice in {zone.key}, as the clocks go back. Say which you mean.",
            code="repeated",
        )
    return moments[occurrence]


def wall_time(moment: datetime, zone: ZoneInfo) -> datetime:
    return moment.astimezone(zone).replace(tzinfo=None)


def spoken(moment: datetime, zone: ZoneInfo, *, seconds: bool = False) -> str:
    """`Mon 1 Mar 2027, 17:00 GMT`. The zone's name tells the two readings of a time apart."""
    local = moment.astimezone(zone)
    said = local.strftime(f"%a {local.day} %b %Y, %H:%M{':%S' if seconds else ''}")
    name = local.tzname() or ""
    return f"{said} {name if name.isalpha() else 'UTC' + name}"
