"""The one XML set-up: reading, building and transforming."""

from jeeves.xml.build import E, Element, append, clean, local_name, serialize, text_of
from jeeves.xml.namespaces import NS, qname
from jeeves.xml.read import Document, parse, read
from jeeves.xml.stylesheets import Stylesheets

__all__ = [
    "NS",
    "Document",
    "E",
    "Element",
    "Stylesheets",
    "append",
    "clean",
    "local_name",
    "parse",
    "qname",
    "read",
    "serialize",
    "text_of",
]
