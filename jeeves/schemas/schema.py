"""The contract of a metadata standard."""

import re
from collections.abc import Mapping
from dataclasses import dataclass
from typing import ClassVar

from lxml import etree

from jeeves.errors import BadParameter
from jeeves.plugins import Plugin
from jeeves.schemas.fields import Fields
from jeeves.xml import Element

_TEXT = etree.XPath("descendant::text()[normalize-space()]", smart_strings=False, regexp=False)
_ATTRIBUTES = etree.XPath("descendant-or-self::*/@*", regexp=False)
# Attributes that say how a record is written, and nothing of its subject.
_MARKUP = re.compile(
    r"XMLSchema-instance|XML/1998|xlink}(?!title|href)|(^|})"
    r"(codeList|codeSpace|id|locale|nilReason|isoType|scheme|crs|Sync|scope|system|phonetype|esriExtentType)$"
)


@dataclass(frozen=True)
class Problem:
    """One way in which a document breaks its XSD."""

    line: int
    message: str
    xpath: str = ""


@dataclass(frozen=True)
class Validation:
    """`checked` is false where no XSD exists: such a record is "not validated", never "valid"."""

    checked: bool
    problems: tuple[Problem, ...] = ()


class Schema(Plugin):
    """A metadata standard. A subclass needs `name`, `detect` and `extract`; threads share one instance."""

    name: ClassVar[str] = ""
    namespace: ClassVar[str] = ""  # of its newest version, and where that XSD is published: for clients alone
    location: ClassVar[str] = ""
    editable: ClassVar[tuple[str, ...]] = ()  # the names in `Fields` that `edit` can set

    def detect(self, root: Element) -> bool:
        """Whether the document is of this standard."""
        raise NotImplementedError

    def extract(self, root: Element) -> Fields:
        """The record's fields. An odd value is left out with a warning, and never raises."""
        raise NotImplementedError

    def text(self, root: Element) -> list[str]:
        """Every piece of text that a search for any word should find. Repeats and blanks may stay."""
        return _TEXT(root) + [str(value) for value in _ATTRIBUTES(root) if not _MARKUP.search(value.attrname)]

    def validate(self, root: Element) -> Validation:
        """Check the document against its XSD, offline."""
        return Validation(checked=False)

    def set_identifier(self, root: Element, identifier: str) -> None:
        """Write the identifier into the document, if the standard has a place for it."""

    def set_date_stamp(self, root: Element, moment: str) -> None:
        """Write the time of an edit into the document, if the standard has a place for it."""

    def edit(self, root: Element, changes: Mapping[str, object]) -> None:
        """Set fields named in `editable` to values of their type in `Fields`; touch nothing else.

        In place of a tuple there may be a mapping, from each value to the present one that it corrects, or None.
        """
        for name in changes:
            raise BadParameter(name, reason=f"cannot be edited in a record of {self.name}")
