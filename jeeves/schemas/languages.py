"""Language codes: the many that records use, and the one form that the catalogue keeps."""

import re
from functools import cache, lru_cache


@lru_cache(maxsize=512)
def short_code(written: str) -> str:
    """`fre`, `fra`, `fr-CA`, `eng; USA` or `French` as two letters, where the language has such a code."""
    match = re.search(r"[^\W\d_]+", written.rpartition("/")[2].lower())
    word = match[0] if match else ""
    if len(word) <= 2:
        return word
    if len(word) == 3:
        return _short_codes().get(word, word)
    return _codes_by_name().get(word, word)


@lru_cache(maxsize=512)
def long_code(written: str) -> str:
    """A three-letter code of ISO 639-2, in the bibliographic form that ISO 19139 and INSPIRE use."""
    code = short_code(written)
    spellings = [long for long, short in _short_codes().items() if short == code]
    return next((long for long in spellings if long in _PREFERRED), spellings[0] if spellings else code)


# Where a language has several three-letter codes, the one to write.
_PREFERRED = frozenset(
    re.findall(
        r"\w+",
        """aka alb ara arm aym aze baq bur chi cre cze dut est fre ful geo ger gre grn hrv ice iku ipk kau kom
        kon kur lav mac mao may mlg mon nep nor oji ori orm pan per pus que rum san slo srd srp swa tib uzb
        wel yid zha""",
    )
)


@cache
def _short_codes() -> dict[str, str]:
    from babel.core import get_global

    aliases = get_global("language_aliases")
    codes = {long: short for long, short in aliases.items() if len(long) == 3 and len(short) == 2}
    return codes | {"nor": "no", "tgl": "tl"}


@cache
def _codes_by_name() -> dict[str, str]:
    from babel import Locale

    names = {name.lower(): code for code, name in Locale("en").languages.items() if len(code) == 2}
    own = {"français": "fr", "deutsch": "de", "español": "es", "nederlands": "nl", "italiano": "it"}
    return names | own
