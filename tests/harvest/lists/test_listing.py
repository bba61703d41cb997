import pytest
from hypothesis import given
from hypothesis import strategies as st

from jeeves.errors import BadFormat
from jeeves.harvest.lists.listing import Listed, read_list, write_list
from tests.support import needs

DOCUMENT = """  <document>
    <docid><scope>{}</scope><identifier>{}</identifier><revision>{}</revision></docid>
    <documentType>eml://ecoinformatics.org/eml-2.0.0</documentType>
    <documentURL>{}</documentURL>
  </document>
"""


def listed(*documents):
    """The first docid is on line 4, and each further one five lines on."""
    return (
        '<?xml version="1.0" encoding="UTF-8" ?>\n<hrv:harvestList xmlns:hrv="eml://ecoinformatics.org/harvestList" >\n'
        + "".join(DOCUMENT.format(*(*document, "http://example.org/a.xml")[:4]) for document in documents)
        + "</hrv:harvestList>"
    )


def docids(text):
    return [
        document.docid for document in read_list(text if isinstance(text, bytes) else text.encode()).documents
    ]


@pytest.mark.parametrize(
    "spelt",
    [
        lambda text: f"<!-- A comment comes first -->\n{text}",
        lambda text: text.encode("utf-8-sig"),
        lambda text: text.replace("UTF-8", "UTF-16").encode("utf-16"),
        lambda text: text.replace("UTF-8", "ISO-8859-1").encode("latin-1"),
        lambda text: text.replace("\n", "\r\n"),
        lambda text: text.replace("côte<", "\n côte\t<").replace(">1<", "> 001 <").replace(">5<", ">\n+5\n<"),
        lambda text: text.replace(">5<", "><!-- raised -->5<"),
    ],
)
def test_another_spelling_gives_the_same_documents(spelt):
    assert docids(spelt(listed(("côte", 1, 5), ("a.b", 2, 1)))) == ["côte.1.5", "a.b.2.1"]


def test_numbers_may_be_very_large():
    assert docids(listed(("a", 10**40, 2**63))) == [f"a.{10**40}.{2**63}"]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (listed(("a", 1, 1), ("a", "two", 1)), 'list.xml, line 9: identifier "two" is not a whole number'),
        (listed(("a", 1, " ")), "line 4: revision is empty"),
        (listed((" ", 1, 1)), "line 4: scope is empty"),
        (listed(("a", 1, 1, "")), "line 6: documentURL is empty"),
        (listed(("a", 1, 1, "http://example.org/?a&b")), 'line 6: "&" must be written'),
        (listed(("a", 1, 1)).replace("<revision>1</revision>", ""), "line 4: .*Expected is . revision"),
        (listed(), "line 2: the list holds no document"),
        (
            listed(("a", 1, 1)).replace("hrv:", "").replace(":hrv", ""),
            "line 3: document must be in no namespace",
        ),
        ("<html/>", "line 1: the root element is html"),
        ("", "the file is empty"),
        (listed(*[("a", "x", 1)] * 12), "line 49: .*; and 2 more$"),
    ],
)
def test_one_fault_refuses_the_list_and_names_its_line(text, message):
    with pytest.raises(BadFormat, match=message):
        read_list(text.encode(), "list.xml")


def test_a_fault_far_down_a_long_list_has_its_line():
    with pytest.raises(BadFormat, match="line 70004: "):
        docids(listed(*(("a", number, 1) for number in range(14_000)), ("a", "x", 1)))


@pytest.mark.parametrize("revisions", [(9, 10), (10, 9), (10, 10)])
def test_a_key_listed_twice_takes_the_higher_revision_with_a_warning(revisions):
    found = read_list(listed(*(("a", 1, revision) for revision in revisions)).encode())
    assert [document.docid for document in found.documents] == ["a.1.10"]
    assert found.warnings == (
        "line 8: a.1 is listed more than once; a.1.10 (http://example.org/a.xml) is taken",
    )


def test_metacats_own_sample_is_valid():
    assert docids(needs.corpus("harvest-lists/metacat-sample.xml").read_bytes())[0] == "demoDocument.1.1"


words = st.text(st.characters(categories=("L", "N", "P", "S")), min_size=1)


@given(st.builds(Listed, words, st.integers(), st.integers(), words, words))
def test_what_is_written_is_read_back(document):
    assert read_list(write_list([document.row])).documents == (document,)
