"""Finds the paragraphs, lines and web addresses in a record's plain text."""

import re
from collections.abc import Iterator

from jeeves.xml import E, Element
from jeeves.xml.stylesheets import xslt_conversion

_ADDRESS = re.compile(r"((?:https?|ftp)://[^\s<>\"“”]+)", re.IGNORECASE)
_ITEM = re.compile(r"[-*•·–]\s|\d{1,2}[.)]\s")
_PUNCTUATION = ".,;:!?'"
_WRAPPED = 130  # text whose lines are all shorter was wrapped by its writer's editor
_SHORT = 40  # a line that ends this early was meant to


def paragraphs(text: str) -> Iterator[Element]:
    """A `p` for each, holding text, `br` and `url`."""
    for block in re.split(r"\n[^\S\n]*\n", text):
        if lines := [" ".join(line.split()) for line in block.splitlines() if line.strip()]:
            yield E.p(_lines(lines))


def as_written(root: Element, collapsed: str) -> str:
    """The text in the document, with its line breaks, that a field was read from."""
    if collapsed:
        for text in root.xpath("//text()[normalize-space() = $text]", text=collapsed):
            return str(text)
    return collapsed


@xslt_conversion
def prose(node: Element) -> Element:
    """For stylesheets: the paragraphs of an element's text, or of a text node."""
    return E.prose(paragraphs(node if isinstance(node, str) else "".join(node.itertext())))


def _lines(lines: list[str]) -> Iterator[Element | str]:
    wrapped = max(map(len, lines)) < _WRAPPED
    for position, line in enumerate(lines):
        if position:
            before = lines[position - 1]
            runs_on = before.endswith(",") or line[0].islower() or (wrapped and len(before) > _SHORT)
            yield " " if runs_on and not _ITEM.match(line) else E.br()
        for index, piece in enumerate(_ADDRESS.split(line)):
            if index % 2:
                address = _trimmed(piece)
                yield from (E.url(address), piece[len(address) :])
            else:
                yield piece


def _trimmed(address: str) -> str:
    """Without the punctuation of the sentence around it."""
    address = address.rstrip(_PUNCTUATION)
    for opening, closing in ("()", "[]"):
        if address.endswith(closing) and address.count(closing) > address.count(opening):
            address = address[:-1].rstrip(_PUNCTUATION)
    return address
