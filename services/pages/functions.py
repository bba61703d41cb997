"""What page stylesheets call to word numbers, dates and sentences, and to tell a safe link."""

import re
from datetime import datetime
from functools import lru_cache

from babel import Locale, UnknownLocaleError
from babel.dates import format_date, format_skeleton
from babel.numbers import format_decimal
from babel.units import format_unit

from jeeves.xml.stylesheets import xslt_function

_SLOT = re.compile(r"\{(\d)\}")
_SAFE = re.compile(r"(https?|ftps?|sftp)://[^\s/]|mailto:\S", re.IGNORECASE)
_UNITS = ("byte", "kilobyte", "megabyte", "gigabyte", "terabyte")


@lru_cache(64)
def _locale(language: str) -> Locale:
    try:
        return Locale.parse("en_GB" if language == "en" else language)
    except (UnknownLocaleError, ValueError):
        return Locale("en")


@xslt_function
def fill(sentence: str, *values: str) -> str:
    """The sentence with `{0}`, `{1}` and so on replaced."""
    return _SLOT.sub(lambda slot: values[int(slot[1])] if int(slot[1]) < len(values) else "", sentence)


@xslt_function
@lru_cache(1024)
def number(value: str, language: str) -> str:
    try:
        return format_decimal(float(value), locale=_locale(language))
    except (ValueError, ArithmeticError):
        return value


@xslt_function
def count(one: str, many: str, value: str, language: str) -> str:
    """The singular or the plural sentence, with the number as `{0}`."""
    single = value.isdecimal() and _locale(language).plural_form(int(value)) == "one"
    return fill(one if single else many, number(value, language))


@xslt_function
@lru_cache(1024)
def date(value: str, language: str) -> str:
    """An ISO 8601 day or month in words. Anything else stays as it is."""
    try:
        if re.fullmatch(r"\d{4}-\d\d", value):
            return format_skeleton("yMMM", datetime.fromisoformat(f"{value}-01"), locale=_locale(language))
        return format_date(datetime.fromisoformat(value[:10]), "d MMM y", locale=_locale(language))
    except ValueError:
        return value


@xslt_function
def moment(value: str, language: str) -> str:
    """A date with its hour and minute, if it has them."""
    time = re.match(r".{10}[T ](\d\d:\d\d)", value)
    return f"{date(value, language)}, {time[1]}" if time else date(value, language)


@xslt_function
def size(value: str, language: str) -> str:
    """A number of bytes in the nearest unit."""
    if not value.isdecimal():
        return value
    power = min((len(value) - 1) // 3, len(_UNITS) - 1)
    scaled = round(int(value) / 1000**power, 1)
    return format_unit(
        scaled, f"digital-{_UNITS[power]}", "short" if power else "long", locale=_locale(language)
    )


@xslt_function
def safe_url(address: str) -> str:
    """The address if a page may link to it, else nothing."""
    address = address.strip()
    if re.match(r"www\.\w", address, re.IGNORECASE):
        return f"http://{address}"
    return address if _SAFE.match(address) else ""
