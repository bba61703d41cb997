"""Reads a long document one top-level element at a time, so that its length costs no memory."""

from collections.abc import Iterator
from typing import IO

from lxml import etree

from jeeves.errors import BadFormat
from jeeves.xml.build import Element


def stream(file: IO[bytes]) -> Iterator[Element]:
    """The root, with its attributes only, and then each child, which lasts until the next is asked for.

    Unlike `read`, it mends nothing. It opens no DTD and expands no entity.
    """
    depth = 0
    events = etree.iterparse(
        file, ("start", "end"), resolve_entities=False, load_dtd=False, no_network=True, remove_comments=True
    )
    try:
        for event, element in events:
            depth += 1 if event == "start" else -1
            if depth == 1:
                yield element
                while event == "end" and element.getprevious() is not None:
                    del element.getparent()[0]
    except etree.XMLSyntaxError as error:
        raise BadFormat(f"the XML is cut short or is not well formed ({error.msg})") from None
