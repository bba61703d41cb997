"""Loads the localised files under loc/<lang>/, falling back to the default language key by key."""

from copy import deepcopy

from jeeves.errors import BadFormat, SetupError
from jeeves.resources import Resources
from jeeves.xml import E, Element, parse

# Later GeoNetwork versions put three letters in the address, and so do their clients.
_LONG_CODES = {
    "eng": "en", "fre": "fr", "fra": "fr", "spa": "es", "ger": "de", "deu": "de", "dut": "nl", "nld": "nl",
}  # fmt: skip


class Strings:
    """A key is an element's name with its attributes. The home's file need only hold the keys it changes."""

    def __init__(self, resources: Resources, default_language: str = "en") -> None:
        self._resources = resources
        self._default = default_language
        self._loaded: dict[tuple[str, ...], Element] = {}
        self.languages = tuple(sorted({name.split("/")[1] for name in resources.names("loc/*/*")}))

    def language(self, asked: str) -> str:
        """The language to answer in."""
        code = _LONG_CODES.get(asked.lower(), asked.lower())
        return code if code in self.languages else self._default

    def load(self, file: str, language: str, base: str = "loc") -> Element:
        """A copy of `<base>/<language>/<file>`. A glob pattern merges every file that matches."""
        languages = dict.fromkeys(("en", self._default, language))
        return deepcopy(self._merged(tuple(f"{base}/{code}/{file}" for code in languages)))

    def load_plain(self, file: str) -> Element:
        """A copy of a file that is the same in every language."""
        return deepcopy(self._merged((file,)))

    def _merged(self, patterns: tuple[str, ...]) -> Element:
        if patterns not in self._loaded:
            names = [name for pattern in patterns for name in self._resources.names(pattern)]
            if not names and "*" not in patterns[0]:
                raise SetupError(f"there is no file {patterns[0]}")
            merged = E.strings()
            for name in names:
                for path in reversed(self._resources.find_all(name)):
                    try:
                        _overlay(merged, parse(path.read_bytes(), str(path)))
                    except BadFormat as error:
                        raise SetupError(error.message) from None
            self._loaded[patterns] = merged
        return self._loaded[patterns]


def _overlay(base: Element, over: Element) -> None:
    known: dict[object, list[Element]] = {}
    for child in base:
        known.setdefault(_key(child), []).append(child)
    for child in list(over.iterchildren("*")):
        child.tail = None
        twins = known.get(_key(child))
        if not twins:
            base.append(child)
        elif _is_section(child) and _is_section(twins[0]):
            _overlay(twins.pop(0), child)
        else:
            base.replace(twins.pop(0), child)


def _key(element: Element) -> object:
    return element.tag, tuple(sorted(element.items()))


def _is_section(element: Element) -> bool:
    """Holds keys, as opposed to a sentence with markup in it."""
    texts = (element.text, *(child.tail for child in element))
    return len(element) > 0 and not any(text and text.strip() for text in texts)
