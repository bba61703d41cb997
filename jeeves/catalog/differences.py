"""Compares two documents line by line, whatever their indentation."""

from dataclasses import dataclass
from difflib import SequenceMatcher
from enum import StrEnum

from lxml import etree

from jeeves.xml import parse

_CONTEXT = 3


class Mark(StrEnum):
    SAME = "same"
    REMOVED = "removed"
    ADDED = "added"


@dataclass(frozen=True)
class Line:
    mark: Mark
    text: str
    old: int | None  # its number in each document, once that is indented
    new: int | None


def differences(old: bytes, new: bytes) -> list[list[Line]]:
    """Each run of changed lines, with a few unchanged ones around it."""
    before, after = _lines(old), _lines(new)
    hunks = []
    for group in SequenceMatcher(None, before, after).get_grouped_opcodes(_CONTEXT):
        lines: list[Line] = []
        for action, start, end, new_start, new_end in group:
            if action == "equal":
                lines += (
                    Line(Mark.SAME, before[n], n + 1, new_start + n - start + 1) for n in range(start, end)
                )
            else:
                lines += (Line(Mark.REMOVED, before[n], n + 1, None) for n in range(start, end))
                lines += (Line(Mark.ADDED, after[n], None, n + 1) for n in range(new_start, new_end))
        hunks.append(lines)
    return hunks


def _lines(document: bytes) -> list[str]:
    root = parse(document)
    etree.indent(root)
    return etree.tostring(root.getroottree(), encoding="unicode", pretty_print=True).rstrip("\n").split("\n")
