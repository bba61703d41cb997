"""Loads the localised files under loc/<lang>/, falling back to the default language key by key."""

from collections.abc import Iterable
from copy import deepcopy
from itertools import product
from pathlib import Path

from jeeves.dispatch.phrases import Phrasebook
from jeeves.errors import BadFormat, SetupError
from jeeves.resources import SHIPPED, Resources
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
        self._phrasebooks: dict[str, Phrasebook] = {}
        self.languages = tuple(sorted({name.split("/")[1] for name in resources.names("loc/*/*")}))

    def language(self, asked: str) -> str:
        """The language to answer in."""
        code = _LONG_CODES.get(asked.lower(), asked.lower())
        return code if code in self.languages else self._default

    def load(self, file: str, language: str, base: str = "loc") -> Element:
        """A copy of `<base>/<language>/<file>`. A glob pattern merges every file that matches."""
        return deepcopy(self._merged(tuple(f"{base}/{code}/{file}" for code in self._fallbacks(language))))

    def load_plain(self, file: str) -> Element:
        """A copy of a file that is the same in every language."""
        return deepcopy(self._merged((file,)))

    def phrasebook(self, language: str) -> Phrasebook:
        """What the server's English messages are in a language."""
        if language not in self._phrasebooks:
            entries = E.phrases()
            for code, folder in product(self._fallbacks(language), reversed(self._resources.folders)):
                for path in sorted(folder.glob(f"loc/{code}/messages/*.xml")):
                    _overlay(entries, _parse(path))
            self._phrasebooks[language] = Phrasebook(entries, language)
        return self._phrasebooks[language]

    def check_phrases(self) -> None:
        """Those of the home and of plugins, so that a fault stops start-up and not an error's page."""
        folders = [folder for folder in self._resources.folders if folder not in SHIPPED]
        for path in [path for folder in folders for path in folder.glob("loc/*/messages/*.xml")]:
            entries = _parse(path)
            try:
                Phrasebook(entries, "en")
            except SetupError as error:
                raise SetupError(f"{path}, {error}") from None

    def _fallbacks(self, language: str) -> Iterable[str]:
        """The languages to read, each over the one before."""
        return dict.fromkeys(("en", self._default, language))

    def _merged(self, patterns: tuple[str, ...]) -> Element:
        if patterns not in self._loaded:
            names = [name for pattern in patterns for name in self._resources.names(pattern)]
            if not names and "*" not in patterns[0]:
                raise SetupError(f"there is no file {patterns[0]}")
            merged = E.strings()
            for name in names:
                for path in reversed(self._resources.find_all(name)):
                    _overlay(merged, _parse(path))
            self._loaded[patterns] = merged
        return self._loaded[patterns]


def _parse(path: Path) -> Element:
    try:
        return parse(path.read_bytes(), str(path))
    except BadFormat as error:
        raise SetupError(error.message) from None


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
