"""Patterns with wildcards, matched without backtracking."""

import re
from collections.abc import Callable
from dataclasses import dataclass

from jeeves import words

_PIECE = re.compile(r"([%_])|((?:\\.|[^%_])+)", re.DOTALL)
_ESCAPED = re.compile(r"\\(.)", re.DOTALL)
_LETTER = rf"[^\x00-/:-@\[-`{{-\x7f{words.UNSPACED}]"
ONE = "\x01"  # stands for `_` inside a segment; XML cannot hold it


@dataclass(frozen=True)
class Pattern:
    """Folded segments, with any text allowed between each and the next."""

    segments: tuple[str, ...]

    @classmethod
    def like(cls, pattern: str, fold: Callable[[str], str] = words.fold) -> "Pattern":
        segments = [""]
        for wildcard, written in _PIECE.findall(pattern):
            if wildcard != "%":
                segments[-1] += ONE if wildcard else _literal(_ESCAPED.sub(r"\1", written), fold)
            elif segments[-1] or len(segments) == 1:
                segments.append("")
        segments[0] = segments[0].lstrip(" ")  # as no value begins or ends with a space
        segments[-1] = segments[-1].rstrip(" ")
        return cls(tuple(segments))

    @classmethod
    def glob(cls, word: str) -> "Pattern":
        """From a folded word with `*` and `?`."""
        return cls(tuple(re.split(r"\*+", word.replace("?", ONE))))

    @property
    def is_anything(self) -> bool:
        return len(self.segments) > 1 and not any(self.segments)

    @property
    def longest_literal(self) -> str:
        return max((part for segment in self.segments for part in segment.split(ONE)), key=len)

    def sql(self) -> str:
        """For `LIKE ? ESCAPE '!'`."""
        return "%".join(re.sub("([!%_])", r"!\1", segment).replace(ONE, "_") for segment in self.segments)

    def whole(self) -> re.Pattern[str]:
        """Finds a line that the pattern covers from end to end."""
        first, *rest = map(_expression, self.segments)
        middle = "".join(f"(?>.*?{segment})" for segment in rest[:-1])
        return re.compile(f"^{first}{middle}{f'.*{rest[-1]}' if rest else ''}$", re.MULTILINE)

    def inside(self) -> list[re.Pattern[str]]:
        """Expressions that a text must match one after another, for the pattern to lie between word edges."""
        parts = [_expression(segment) for segment in self.segments]
        if _needs_edge(self.segments[0][:1]):
            parts[0] = f"(?<!{_LETTER}){parts[0]}"
        if _needs_edge(self.segments[-1][-1:]):
            parts[-1] += f"(?!{_LETTER})"
        return [re.compile(part) for part in parts if part]


def found_in_turn(expressions: list[re.Pattern[str]], text: str) -> bool:
    position = 0
    for expression in expressions:
        if not (match := expression.search(text, position)):
            return False
        position = match.end()
    return True


def escape_like(text: str) -> str:
    """Text as a part of a `Like` pattern that stands for itself."""
    return re.sub(r"([\\%_])", r"\\\1", text)


def _needs_edge(character: str) -> bool:
    return character == ONE or bool(re.match(_LETTER, character))


def _literal(text: str, fold: Callable[[str], str]) -> str:
    """Folding makes a space of a sign such as °. At an edge, that space may not be in the value."""
    before, after = " " * text[0].isspace(), " " * text[-1].isspace()
    inner = " ".join(fold(text).split())
    return before + inner + after if inner else before or after


def _expression(segment: str) -> str:
    return ".".join(map(re.escape, segment.split(ONE)))
