"""Every sentence that the source can put on a page has a phrase in loc/, in every language."""

import ast
import re

import pytest
from lxml import etree

from jeeves.net.z3950.diagnostics import Condition, Diagnostic
from tests.support.servers import PROJECT

LOC = PROJECT / "loc"
FILES = sorted({path.name for path in LOC.glob("*/messages/*.xml")})
SLOT = re.compile(r"\{[a-z]+\d?\}")
# What tells a sentence from a list of columns or of element names.
PROSE = re.compile(
    r"(?i)(^|[ (])(a|an|and|answered|are|be|cannot|could|failed|has|have|holds|is|it|its|left|may|must|no|not"
    r"|of|only|refused|sent|than|the|there|this|was|were|you)( |$)"
)
SQL = re.compile(r"\b(SELECT|INSERT|UPDATE|DELETE|WHERE|AND|CREATE|JOIN|IN|OR|NOT|IS)\b")
# Their words go to a terminal, a log, a mail, or a protocol's client.
NEVER_ON_A_PAGE = (
    "jeeves/accounts/imports.py",
    "jeeves/accounts/logins/ldap.py",
    "jeeves/cli/",
    "jeeves/dispatch/config.py",
    "jeeves/dispatch/phrases.py",
    "jeeves/dispatch/soap.py",
    "jeeves/dispatch/table.py",
    "jeeves/harvest/lists/building.py",
    "jeeves/harvest/lists/letters.py",
    "jeeves/harvest/lists/log.py",
    "jeeves/harvest/notices.py",
    "jeeves/net/z3950/rpn.py",
    "jeeves/search/ogc/",
    "jeeves/search/rpn.py",
    "jeeves/search/sru.py",
    "jeeves/upkeep/",
    "jeeves/wsgi.py",
    "services/csw/",
    "services/oaipmh/",
    "services/operations.py",
    "services/z3950/",
)
# These stop start-up, or are bugs.
UNSHOWN_CALLS = re.compile(
    r"log\.\w+|re\.\w+|SetupError|TypeError|RuntimeError|.*\.fault|.*[xX][pP]ath|_path"
)
# Strings that no page shows, or not in that form, by how they begin.
UNSHOWN = {
    "jeeves/catalog/downloads.py": ("(not logged in)",),
    "jeeves/catalog/feedback.py": ("feedback sent",),
    "jeeves/catalog/writer.py": ("two changes are", "a new record needs"),
    "jeeves/dates.py": ("no such time", "a range of years"),
    "jeeves/harvest/lists/listing.py": ("\\", "Element '", "This element"),
    "jeeves/harvest/lists/standalone.py": ("Open the address", "There is no such page"),
    "jeeves/regions.py": ("The regions' shapes", "install it"),
    "jeeves/schemas/iso/polygons.py": ("not a list of positions",),
    "jeeves/store/files.py": ("its bytes have changed",),
    "jeeves/store/sqlite.py": ("not a database", "the spatial index"),
    "jeeves/xml/read.py": ("Document is empty", "xmlParseEntityRef", "Extra content"),
    "services/harvesting/nodes.py": ("is not one of icons",),
    "services/metadata/criteria.py": ("is not between 0 and 1",),
    "services/ogcapi/api.py": ("This API is",),
    "services/ogcapi/descriptions.py": (
        "The catalogue cannot",
        "A parameter is",
        "There is no such resource",
    ),
    "services/pages/maps.py": ("The maps need", "install it"),
}


def phrases(language, file):
    root = etree.parse(LOC / language / "messages" / file).getroot()
    return [(entry.tag, entry.get("of"), entry.text) for entry in root.iterchildren("*")]


def texts(node):
    """The strings below a node of the syntax tree, with NUL for each value that is put into one."""
    if isinstance(node, ast.Expr) and isinstance(node.value, ast.Constant):
        return
    if isinstance(node, ast.Call) and UNSHOWN_CALLS.fullmatch(ast.unparse(node.func)):
        return
    if isinstance(node, ast.Constant) and isinstance(node.value, str):
        yield node.value
    elif isinstance(node, ast.JoinedStr):
        yield "".join(part.value if isinstance(part, ast.Constant) else "\0" for part in node.values)
        node = ast.Tuple([part.value for part in node.values if isinstance(part, ast.FormattedValue)])
    for child in ast.iter_child_nodes(node):
        yield from texts(child)


def unworded(source):
    """The pieces of its sentences that no phrase holds."""
    known = "\n".join(of for file in FILES for _, of, _ in phrases("en", file))
    sentences = [text for text in texts(ast.parse(source)) if " " in text and not SQL.search(text)]
    pieces = [
        piece.strip(" :;,")
        for text in sentences
        if PROSE.search(text)
        for piece in re.split(r"\0|\{\}|[:;] ", text)
    ]
    return {piece for piece in pieces if re.search("[a-z]{2}", piece) and piece not in known}


def test_every_sentence_of_the_source_has_a_phrase():
    paths = [path for top in ("jeeves", "services", "harvesters") for path in (PROJECT / top).rglob("*.py")]
    sources = {path.relative_to(PROJECT).as_posix(): path.read_text("utf-8") for path in paths}
    missing = {
        (name, piece)
        for name, source in sources.items()
        if not name.startswith(NEVER_ON_A_PAGE)
        for piece in unworded(source)
    }
    assert sorted(found for found in missing if not found[1].startswith(UNSHOWN.get(found[0], ()))) == []


def test_a_new_sentence_would_be_noticed():
    source = 'raise BadFormat(f"{name}: the shelf holds more than {most} maps")'
    assert unworded(source) == {"the shelf holds more than", "maps"}


@pytest.mark.parametrize("file", FILES)
def test_every_phrase_is_in_all_five_languages_with_the_same_slots(file):
    english = {(kind, of): set(SLOT.findall(wording or of)) for kind, of, wording in phrases("en", file)}
    for language in ("fr", "es", "de", "nl"):
        found = {
            (kind, of): wording and set(SLOT.findall(wording))
            for kind, of, wording in phrases(language, file)
        }
        assert found == english, language


def test_no_phrase_is_listed_twice():
    keys = [(kind, of) for file in FILES for kind, of, _ in phrases("en", file)]
    assert len(keys) == len(set(keys))


def test_every_phrase_is_recognised_as_itself(site):
    """No other phrase shadows it, and no slot is left over."""
    book, wrong = site.strings.phrasebook("fr"), []
    samples = {
        "cause": ("Connection refused", "cause"),
        "reason": ("is not a number", "reason"),
        "term": ("west", "term"),
    }
    said = {kind: "".join(book.say(*sample).itertext()) for kind, sample in samples.items()}

    def filled(text, inner):
        return SLOT.sub(lambda slot: inner.get(slot[0].strip("{}0123456789"), "7"), text)

    for kind, of, wording in (phrase for file in FILES for phrase in phrases("fr", file)):
        found = book.say(filled(of, {kind: sample for kind, (sample, _) in samples.items()}), kind)
        if "".join(found.itertext()).lower() != filled(wording, said).lower():
            wrong.append(of)
    assert wrong == []


@pytest.mark.parametrize("condition", Condition)
def test_every_diagnostic_of_z3950_has_a_term(site, condition):
    said = site.strings.phrasebook("de").say(str(Diagnostic(condition)))
    assert said.find("span") is None and str(condition.value) in said.text
