"""Reads a request document's parameters, with the documented error for each wrong one."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from enum import Enum
from math import isfinite
from typing import IO, Any, TypeVar, overload

from jeeves.errors import BadParameter, MissingParameter
from jeeves.xml import E, Element, local_name

_REQUIRED: Any = object()
_FLAGS = dict.fromkeys(("true", "on", "yes", "y", "1"), True) | dict.fromkeys(
    ("false", "off", "no", "n", "0"), False
)
_INTEGER = re.compile(r"[+-]?[0-9]{1,18}")
MAX_ID = 2**31 - 1

T = TypeVar("T")
Choice = TypeVar("Choice", bound=Enum)
Name = str | tuple[str, ...]


@dataclass(frozen=True)
class Upload:
    """A file of a multipart request. The stream is closed when the request ends."""

    name: str
    stream: IO[bytes]
    size: int
    content_type: str = ""


class Params:
    """A view of the request element.

    A name is a child's, a path such as `site/url`, or a tuple of spellings. Names match in any letter case
    and namespace. Values are trimmed. Without a default a parameter is mandatory: absent is
    `missing-parameter` and empty is `bad-parameter`. An empty optional one takes its default.
    """

    def __init__(self, element: Element, uploads: Mapping[str, Sequence[Upload]] | None = None) -> None:
        self.element = element
        self._uploads = uploads or {}
        self._children: dict[str, list[Element]] = {}
        for child in element.iterchildren("*"):
            self._children.setdefault(local_name(child).lower(), []).append(child)

    @classmethod
    def of(cls, **values: object) -> "Params":
        """A flat request made in code. A list repeats its parameter."""
        pairs = ((k, v) for k, vs in values.items() for v in (vs if isinstance(vs, list) else [vs]))
        return cls(E.request(E(name, value) for name, value in pairs))

    def names(self) -> list[str]:
        """The name of each child as it was sent, repeats included."""
        return [local_name(child) for child in self.element.iterchildren("*")]

    def elements(self, name: Name) -> list[Element]:
        if isinstance(name, tuple):
            return [found for spelling in name for found in self.elements(spelling)]
        first, _, rest = name.partition("/")
        found = self._children.get(first.lower(), [])
        return [inner for child in found for inner in Params(child).elements(rest)] if rest else found

    def has(self, name: Name) -> bool:
        """Whether the parameter was sent, even empty."""
        return bool(self.elements(name))

    def texts(self, name: Name) -> list[str]:
        """Every value that is not empty."""
        return [text for found in self.elements(name) if (text := _own_text(found))]

    def text(self, name: Name, default: str = _REQUIRED) -> str:
        if values := self.texts(name):
            return values[0]
        if default is not _REQUIRED:
            return default
        if self.has(name):
            raise BadParameter(_spelling(name))
        raise MissingParameter(_spelling(name), self.element)

    @overload
    def integer(self, name: Name, *, least: int = ..., most: int = ...) -> int: ...
    @overload
    def integer(self, name: Name, default: T, *, least: int = ..., most: int = ...) -> int | T: ...
    def integer(
        self, name: Name, default: Any = _REQUIRED, *, least: int = -MAX_ID, most: int = MAX_ID
    ) -> Any:
        if default is not _REQUIRED and not self.texts(name):
            return default
        return whole_number(_spelling(name), self.text(name), least, most)

    def integers(self, name: Name) -> list[int]:
        return [whole_number(_spelling(name), text) for text in self.texts(name)]

    def number(self, name: Name, default: float = _REQUIRED) -> float:
        if default is not _REQUIRED and not self.texts(name):
            return default
        text = self.text(name)
        try:
            if isfinite(value := float(text.replace(",", "."))):
                return value
        except ValueError:
            pass
        raise BadParameter(_spelling(name), text, "is not a number")

    def flag(self, name: Name, default: bool = False) -> bool:
        text = self.text(name, "")
        if text and text.lower() not in _FLAGS:
            raise BadParameter(_spelling(name), text, "is neither true nor false")
        return _FLAGS.get(text.lower(), default)

    def choice(self, name: Name, choices: type[Choice], default: Choice = _REQUIRED) -> Choice:
        """The member of an enum whose value was sent, in any letter case."""
        if default is not _REQUIRED and not self.texts(name):
            return default
        text = self.text(name)
        for member in choices:
            if str(member.value).lower() == text.lower():
                return member
        allowed = ", ".join(str(member.value) for member in choices)
        raise BadParameter(_spelling(name), text, f"is not one of {allowed}")

    def record_key(self, uuid: Name = "uuid", id: Name = "id") -> int | str:
        """A record's identifier if one was sent, else its local id."""
        return self.text(uuid, "") or (
            self.integer(id) if self.has(id) or not self.has(uuid) else self.text(uuid)
        )

    def uploads(self, name: str = "") -> list[Upload]:
        """The files of one field, or of all."""
        fields = (files for field, files in self._uploads.items() if name.lower() in ("", field.lower()))
        return [upload for files in fields for upload in files]

    def upload(self, name: str) -> Upload:
        if files := self.uploads(name):
            return files[0]
        if self.has(name):
            raise BadParameter(name, self.text(name, ""), "must be a file sent as multipart/form-data")
        raise MissingParameter(name, self.element)

    def following(self, element: Element) -> "Params":
        """The request of the next handler in a chain, which keeps the uploads."""
        return Params(element, self._uploads)


def whole_number(name: str, text: str, least: int = -MAX_ID, most: int = MAX_ID) -> int:
    """An integer from an attribute or other text, or `bad-parameter`."""
    if not _INTEGER.fullmatch(text.strip()):
        raise BadParameter(name, text, "is not a whole number" if text else "")
    if not least <= int(text) <= most:
        raise BadParameter(name, text, f"is not between {least} and {most}")
    return int(text)


def _own_text(element: Element) -> str:
    return "".join([element.text or "", *(child.tail or "" for child in element)]).strip()


def _spelling(name: Name) -> str:
    return name if isinstance(name, str) else name[0]
