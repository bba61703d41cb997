"""What every standard's reader needs: children by local name, and values checked as they are read."""

from collections.abc import Iterable, Sequence
from functools import lru_cache
from typing import TypeVar

from jeeves import dates
from jeeves.boxes import Box
from jeeves.memo import remembering
from jeeves.schemas.fields import Contact, Period
from jeeves.xml import Element, text_of

T = TypeVar("T")

# The words that standards allow in place of a date.
_NO_DATE = frozenset({"", "unknown", "unpublished material", "present", "now", "ongoing", "missing", ".."})
_NOBODY = ("", "", "")


@lru_cache(maxsize=4096)
def local(tag: object) -> str:
    """A tag without its namespace; empty for the tag of a comment or an instruction."""
    return tag.rpartition("}")[2] if isinstance(tag, str) else ""


@remembering
def collapsed(text: str) -> str:
    """With single spaces between its words, and none around them."""
    text = text.strip()
    return text if text.isprintable() and "  " not in text else " ".join(text.split())


def plain(element: Element) -> str:
    """`text_of`, quicker for a leaf."""
    return text_of(element) if len(element) else collapsed(element.text or "")


def distinct(values: Iterable[T | None]) -> tuple[T, ...]:
    """In order, without blanks or repeats."""
    return tuple(dict.fromkeys(filter(None, values)))


def first(values: Iterable[str]) -> str:
    return next(filter(None, values), "")


def contact(name: str = "", organisation: str = "", role: str = "", email: str = "") -> Contact | None:
    """None for a party that has only a role."""
    return None if (name, organisation, email) == _NOBODY else Contact(name, organisation, role, email)


class Branch:
    """The children of some elements, by local name, so that profiles and namespace versions read alike."""

    __slots__ = ("children",)

    def __init__(self, parents: Iterable[Element]) -> None:
        self.children: dict[str, list[Element]] = {}
        add = self.children.setdefault
        for parent in parents:
            for child in parent[:]:  # a slice is quicker than an iterator
                add(local(child.tag), []).append(child)

    def all(self, path: str) -> Sequence[Element]:
        """The elements at a path of local names, such as `citation/citeinfo/title`."""
        name, _, rest = path.partition("/")
        found = self.children.get(name, ())
        return Branch(found).all(rest) if rest and found else found

    def at(self, path: str) -> "Branch":
        """The children of all the elements at the path, together."""
        return Branch(self.all(path))

    def each(self, path: str) -> list["Branch"]:
        return [Branch((element,)) for element in self.all(path)]

    def texts(self, *paths: str) -> list[str]:
        return [plain(element) for path in paths for element in self.all(path)]

    def text(self, *paths: str) -> str:
        """The first text that is not blank."""
        return first(self.texts(*paths))


class Checks:
    """Passes sound values, and keeps a warning for each odd one."""

    def __init__(self) -> None:
        self._warnings: list[str] = []

    @property
    def warnings(self) -> tuple[str, ...]:
        return distinct(self._warnings)

    def warn(self, message: str) -> None:
        self._warnings.append(message)

    def date(self, what: str, written: str) -> str:
        if written.lower() in _NO_DATE:
            return ""
        if _is_date(written[:100]):
            return written
        self.warn(f'left out the {what}: "{written[:100]}" is not a date')
        return ""

    def period(self, begin: str, end: str) -> Period | None:
        """An odd end costs the whole period: left open, it would claim all time on that side."""
        before = len(self._warnings)
        period = Period(self.date("time period", begin), self.date("time period", end))
        return period if (period.begin or period.end) and len(self._warnings) == before else None

    def box(self, west: str, south: str, east: str, north: str) -> Box | None:
        if not (west or south or east or north):
            return None
        try:
            return Box.read(west, south, east, north)
        except ValueError as error:
            self.warn(f"left out a bounding box: {error}")
            return None


@lru_cache(maxsize=1024)
def _is_date(written: str) -> bool:
    return dates.read(written) is not None
