"""Folds text and splits it into words, alike for records and for queries, and alike in every database."""

import re
import unicodedata

LONGEST = 200  # a longer run of letters is no word, and cannot be searched for
# Stands between two values, so that no phrase runs from one into the next. Folding never yields it.
BREAK = "¶"

_OUTSIDE_ASCII = re.compile(r"[^\x00-\x7f]+")
# Scripts written without spaces: Thai, Lao, Burmese, Khmer, kana, Han, and Hangul with its joined particles.
UNSPACED = (
    "\u0e00-\u0eff\u1000-\u109f\u1780-\u17ff\u3005-\u3007\u3040-\u30ff\u3400-\u9fff\uac00-\ud7af"
    "\uf900-\ufaff\U00020000-\U0003ffff"
)
_UNSPACED = re.compile(f"[{UNSPACED}]")
_ACCENT = re.compile(
    "[\u0300-\u036f\u0591-\u05c7\u0640\u064b-\u065f\u0670\u1ab0-\u1aff\u1dc0-\u1dff\ufe00-\ufe0f]"
)
_SPELT = {
    "æ": "ae",
    "œ": "oe",
    "ø": "o",
    "đ": "d",
    "ð": "d",
    "þ": "th",
    "ł": "l",
    "ı": "i",
    "ħ": "h",
    **dict.fromkeys("‘’‚‛ʼʻ′", "'"),
    **dict.fromkeys("“”„«»", '"'),
    **dict.fromkeys("‐‑‒–—―−", "-"),
}
_SEPARATORS = bytes(byte if byte > 127 or chr(byte).isalnum() else 32 for byte in range(256))


class _Folds(dict[int, str]):
    def __missing__(self, code: int) -> str:
        character = chr(code)
        if not _UNSPACED.match(character):
            character = unicodedata.normalize("NFKD", unicodedata.normalize("NFKD", character).casefold())
        folded = "".join(map(_plain, _ACCENT.sub("", character)))
        if len(self) < 20_000:
            self[code] = folded
        return folded


def _plain(character: str) -> str:
    if character in _SPELT or character.isascii():
        return _SPELT.get(character, character)
    category = unicodedata.category(character)
    invisible = category == "Cf" and character != "\u200b"
    return character if category[0] in "LNM" else "" if invisible else " "


_folds = _Folds()


def _fold_run(run: re.Match[str]) -> str:
    return unicodedata.normalize("NFKC", run[0]).translate(_folds)


def fold(text: str) -> str:
    """Lower case, without accents, and with punctuation as ASCII has it."""
    return (text if text.isascii() else _OUTSIDE_ASCII.sub(_fold_run, text)).lower()


def spaced(folded: str) -> str:
    """With each character of an unspaced script made a word, so that a word inside is found as a phrase."""
    return folded if folded.isascii() else _UNSPACED.sub(r" \g<0> ", folded)


def is_unspaced(word: str) -> bool:
    return _UNSPACED.match(word) is not None


def split(folded: str) -> list[str]:
    """The words in order, as FTS5's `ascii` tokenizer finds them in `spaced` text."""
    return spaced(folded).encode().translate(_SEPARATORS).decode().split()


def distinct(*spaced_texts: str) -> list[str]:
    """The words that the index holds for these texts."""
    found: set[bytes] = set()
    for text in spaced_texts:
        found.update(text.encode().translate(_SEPARATORS).split())
    found.discard(BREAK.encode())
    return [word for word in b" ".join(found).decode().split() if len(word) <= LONGEST]
