"""Every word of every page exists in every language."""

import posixpath
import re

import pytest
from lxml import etree

from jeeves.dispatch.table import FileItem
from tests.support.servers import PROJECT

LOC = PROJECT / "loc"
FILES = sorted(
    {p.relative_to(LOC).as_posix()[3:] for d in ("xml", "harvesting") for p in LOC.glob(f"*/{d}/*.xml")}
)


def keys(element, path=""):
    """The text of each key, by its path."""
    found = {}
    for child in element.iterchildren("*"):
        key = f"{path}{child.tag}{sorted(child.items()) or ''}"
        found |= keys(child, f"{key}/") if len(child) else {key: child.text or ""}
    return found


def read(language, file):
    return keys(etree.parse(LOC / language / file).getroot())


def source(sheet):
    """A stylesheet's text, with all that it imports."""
    text = (PROJECT / "xsl" / sheet).read_text("utf-8")
    names = re.findall(r'<xsl:(?:import|include) href="(.+?)"', text)
    return text + "".join(source(posixpath.normpath(f"{sheet}/../{name}")) for name in names)


@pytest.mark.parametrize("file", FILES)
def test_every_key_is_in_all_five_languages_with_the_same_slots(file):
    def shape(language):
        return {k: (bool(v.strip()), set(re.findall(r"\{\d\}", v))) for k, v in read(language, file).items()}

    for language in ("fr", "es", "de", "nl"):
        assert shape(language) == shape("en"), language


def test_no_topic_repeats_a_key_that_every_page_has():
    shared = read("en", "xml/site.xml").keys()
    topics = [file for file in FILES if file.startswith("xml/") and file != "xml/site.xml"]
    assert [(file, key) for file in topics for key in read("en", file) if key in shared] == []


def test_every_key_that_a_page_uses_is_among_its_strings(site, application):
    table = application.application.table
    forms = [form for forms in table.forms.values() for form in forms]
    pages = [p for p in (*table.errors, *(p for f in forms for p in (*f.outputs, *f.errors))) if p.sheet]
    used, missing = 0, set()
    for page in pages:
        items = [i for i in (*table.gui, *page.items) if isinstance(i, FileItem) and i.name == "strings"]
        loaded = [site.strings.load(item.file, "en", item.base) for item in items]
        for key in set(re.findall(r"\$s/((?:[\w-]+/)*[\w-]+)", source(page.sheet))):
            used += 1
            if all(strings.find(key) is None for strings in loaded):
                missing.add((page.sheet, key))
    assert used and not missing
