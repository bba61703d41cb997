"""Reads and writes EML's blocks of text, which may hold sections, lists, emphasis, Markdown and translations."""

import re
from collections.abc import Iterator, Sequence
from operator import itemgetter

from lxml import etree

from jeeves.schemas.reading import collapsed, first, plain
from jeeves.schemas.rewording import Place, likeness, reword, text_at
from jeeves.schemas.writing import remove, set_text
from jeeves.xml import Element, clean

_INLINE = ("emphasis", "subscript", "superscript", "ulink", "citetitle")
_ALIKE = 0.5  # a text with fewer of the old words is a new one, and the old markup would not suit it


def own_text(node: Element) -> str:
    """Text without its translations; failing that, the first of them."""
    return (_untranslated(node) if len(node) else plain(node)) or first(map(plain, node.iter("value")))


def write_prose(block: Element, text: str) -> None:
    """Blank lines part the paragraphs."""
    if [child.tag for child in block.iterchildren("*")] == ["markdown"]:
        set_text(block[0], text)
    elif len(texts := re.split(r"\n\s*\n", text)) == 1 and all(len(child) == 0 for child in block):
        _write_parts(block, texts)  # plain paragraphs, which may have been joined on purpose
    else:
        write_block(block, texts)


def write_block(block: Element, texts: Sequence[str]) -> None:
    """Keep the markup around the words that stay, and every translation."""
    if len(texts) == 1 and likeness(_untranslated(block), texts[0]) >= _ALIKE:
        _reword(block, texts[0])
    else:
        _write_parts(block, texts)


def _write_parts(block: Element, texts: Sequence[str]) -> None:
    spare = {part: _untranslated(part) for part in block.iterchildren("para", "section", "markdown")}
    exact, parts = {text: part for part, text in spare.items()}, []
    kept = [exact.pop(collapsed(text), None) for text in texts]
    spare = {part: text for part, text in spare.items() if part not in kept}
    for text, part in zip(texts, kept, strict=True):
        if part is None:
            share, part = max(
                ((likeness(old, text), p) for p, old in spare.items()), key=itemgetter(0), default=(0, None)
            )
            if share >= _ALIKE:
                del spare[part]
                _reword(part, text)
            else:
                part = etree.Element("para")
                part.text = clean(text)
        parts.append(part)
    orphans = [value for child in block if child not in parts for value in child.iter("value")]
    block.text, block[:] = None, parts
    for node in (*parts, *orphans):
        node.tail = None
    if orphans and parts[-1].tag != "para":
        parts.append(etree.SubElement(block, "para"))
    parts[-1].extend(orphans)


def _reword(node: Element, text: str) -> None:
    worded = [inner for inner in node.iterdescendants("*") if _untranslated(inner)]
    reword(_places(node), text)
    for inner in worded:  # a paragraph or an item goes with the last of its words
        parent = inner.getparent()
        needed = parent.tag == "section" and len(parent.xpath("para | section")) == 1
        if not (needed or "".join(inner.itertext()).strip()):
            remove(inner)


def _untranslated(node: Element) -> str:
    return collapsed("".join(map(text_at, _places(node))))


def _places(node: Element) -> Iterator[Place]:
    yield node, "text"
    for child in node:
        if isinstance(child.tag, str) and child.tag != "value":
            gap = () if child.tag in _INLINE else (None,)
            yield from (*gap, *_places(child), *gap)
        yield child, "tail"
