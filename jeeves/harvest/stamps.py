"""Decides whether an entry's date will show the next edit.

It will not while the time that it names is still running: an edit later on the same day leaves a bare day
as it is. Until then, content decides.
"""

from datetime import datetime, timedelta

from jeeves import dates

_SKEW = timedelta(seconds=2)
_WESTMOST = timedelta(hours=12)  # the last zone to see a day out
_ZONE_STEP = timedelta(minutes=15)  # all zones differ by a multiple of it


def stamp_of(stamp: str, modified: str) -> str:
    """What is stored for an entry. The same moment in another zone or format is the same stamp."""
    span = dates.read(modified) if modified else None
    return " ".join(filter(None, (stamp, span.start if span else "")))


def is_settled(stamp: str, modified: str, fetched: datetime) -> bool:
    """Many ETags are made from a date in whole seconds, so a date beside a stamp is heeded too."""
    span = dates.read(modified) if modified else None
    if span is None:
        return bool(stamp)
    age, length = fetched - span.last, span.last - span.first
    if span.zoned or age > _WESTMOST + _SKEW:
        return age > _SKEW
    # A local time in an unknown zone can only be "now" if it is so in some zone.
    return length + _SKEW < (fetched - span.first) % _ZONE_STEP < _ZONE_STEP - _SKEW
