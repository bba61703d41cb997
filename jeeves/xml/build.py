"""Builds elements in which any text stays text."""

import re
from collections.abc import Callable
from functools import partial
from typing import Any, TypeAlias

from lxml import etree

from jeeves.xml.namespaces import NS, qname

Element: TypeAlias = etree._Element

_FORBIDDEN = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")


def clean(value: object) -> str:
    """A value as XML text: booleans in lower case, and no character that XML cannot carry."""
    if isinstance(value, bool):
        return "true" if value else "false"
    return _FORBIDDEN.sub("\ufffd", str(value))


def append(parent: Element, *children: Any) -> Element:
    """Add elements, text, dicts of attributes, or iterables of these. None adds nothing."""
    for child in children:
        if isinstance(child, etree._Element):
            parent.append(child)
        elif isinstance(child, str | int | float):
            if len(parent):
                parent[-1].tail = (parent[-1].tail or "") + clean(child)
            else:
                parent.text = (parent.text or "") + clean(child) or None
        elif isinstance(child, dict):
            for name, value in child.items():
                if value is not None:
                    parent.set(name if name[0] == "{" else qname(name), clean(value))
        elif child is not None:
            append(parent, *child)
    return parent


class _Builder:
    """`E.user(E.id(3), role="x")`, or `E("dc:title", text)` for a prefix in `NS`. Children: see `append`."""

    def __call__(self, tag: str, /, *children: Any, **attributes: Any) -> Element:
        if ":" in tag and tag[0] != "{":
            prefix = tag.partition(":")[0]
            element = etree.Element(qname(tag), nsmap={prefix: NS[prefix]})
        else:
            element = etree.Element(tag)
        return append(element, *children, attributes)

    def __getattr__(self, tag: str) -> Callable[..., Element]:
        return partial(self, tag)


E = _Builder()


def serialize(element: Element) -> bytes:
    """UTF-8 without a declaration. A document's root keeps the comments and instructions around it."""
    parts = [element]
    if element.getparent() is None:
        parts = [*reversed(list(element.itersiblings(preceding=True))), element, *element.itersiblings()]
    return b"".join(etree.tostring(part, encoding="utf-8", with_tail=False) for part in parts)


def local_name(element: Element) -> str:
    """The name without its namespace; empty for a comment or an instruction."""
    return element.tag.rpartition("}")[2] if isinstance(element.tag, str) else ""


def text_of(element: Element | None) -> str:
    """All the text inside, with white space collapsed."""
    return "" if element is None else " ".join("".join(element.itertext()).split())
