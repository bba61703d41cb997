"""Reads dates as people write them, and writes them in the catalogue's one form: UTC, ISO 8601, no zone."""

import re
from dataclasses import dataclass
from datetime import UTC, datetime, timedelta
from email.utils import parsedate_to_datetime
from functools import cached_property, lru_cache

EARLIEST = "0001-01-01T00:00:00"
LATEST = "9999-12-31T23:59:59"

_ISO = re.compile(
    r"""(?P<year>\d{4})
        (?: (?: [-/.](?P<month>\d\d?) (?:[-/.](?P<day>\d\d?))? | (?P<month2>\d\d)(?P<day2>\d\d)? )
            (?: (?:T|\ +) (?P<hour>\d\d?) (?: :?(?P<minute>\d\d) (?: :?(?P<second>\d\d) (?:[.,]\d+)? )? )? )?
        )?
        \ *(?P<zone>Z|UTC|GMT|[+-][01]\d(?::?[0-5]\d)?)?""",
    re.VERBOSE | re.IGNORECASE | re.ASCII,
)
_SECOND = timedelta(seconds=1)


@dataclass(frozen=True)
class Span:
    """The time that a written date stands for, from its first second to its last: `2020` is a whole year.

    A date without a zone is taken as UTC, and `zoned` is false.
    """

    first: datetime
    last: datetime
    zoned: bool = False

    @cached_property
    def start(self) -> str:
        return write(self.first)

    @cached_property
    def end(self) -> str:
        return write(self.last)


def now() -> datetime:
    """The one clock. Call it as `dates.now()`, so that a test can replace it."""
    return datetime.now(UTC)


def write(moment: datetime) -> str:
    return moment.astimezone(UTC).replace(tzinfo=None).isoformat(timespec="seconds")


def ago(seconds: int) -> str:
    return write(now() - timedelta(seconds=seconds))


def stamp() -> str:
    """The present, as stored."""
    return write(now())


def read(text: str) -> Span | None:
    """ISO 8601 at any precision, FGDC's `20200131`, or an HTTP date. None for anything else."""
    text = text.strip()
    return _read(text) if len(text) < 100 else None


@lru_cache(maxsize=512)
def _read(text: str) -> Span | None:
    try:
        if match := _ISO.fullmatch(text):
            return _iso_span(match)
        moment = parsedate_to_datetime(text)
        utc = moment.astimezone(UTC) if moment.tzinfo else moment.replace(tzinfo=UTC)
    except (ValueError, OverflowError, IndexError):
        return None
    return Span(utc, utc, zoned=moment.tzinfo is not None)


def _iso_span(match: re.Match[str]) -> Span:
    month, day = match["month"] or match["month2"], match["day"] or match["day2"]
    first = datetime(int(match["year"]), int(month or 1), int(day or 1), tzinfo=UTC)
    if match["hour"]:
        hour, minute, second = (int(match[part] or 0) for part in ("hour", "minute", "second"))
        if hour > 24 or minute > 59 or second > 60:
            raise ValueError("no such time of day")
        first += timedelta(hours=hour, minutes=minute, seconds=second)
        last = first + timedelta(seconds=0 if match["second"] else 59 if match["minute"] else 3599)
    elif day:
        last = first.replace(hour=23, minute=59, second=59)
    elif month and first.month < 12:
        last = first.replace(month=first.month + 1) - _SECOND
    else:
        last = first.replace(month=12, day=31, hour=23, minute=59, second=59)
    zone = match["zone"] or ""
    if zone[:1] in ("+", "-") and match["hour"]:  # a bare day keeps its calendar date in any zone
        digits = zone[1:].replace(":", "")
        offset = timedelta(hours=int(digits[:2]), minutes=int(digits[2:] or 0)) * int(zone[0] + "1")
        first, last = first - offset, last - offset
    elif zone[:1] in ("+", "-") and not day:
        raise ValueError("a range of years or months, not a zone")
    return Span(first, last, zoned=bool(zone and match["hour"]))
