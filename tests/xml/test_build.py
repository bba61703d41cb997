from hypothesis import given, settings
from hypothesis import strategies as st

from jeeves.xml import NS, E, clean, local_name, parse, serialize, text_of


def test_children_text_and_attributes_go_in_order():
    element = E.user("a", E.id(3), None, "b", [E.on(True), E.off(False)], role="x", absent=None)
    assert serialize(element) == b'<user role="x">a<id>3</id>b<on>true</on><off>false</off></user>'


def test_prefixes_are_declared():
    element = parse(serialize(E("dc:title", "Roads", {"xml:lang": "en"})))
    assert (element.prefix, element.nsmap["dc"], local_name(element)) == ("dc", NS["dc"], "title")
    assert element.xpath("string(@xml:lang)") == "en"


@given(st.text(st.characters() | st.sampled_from("<&]>\"'\0\ud800\uffff"), min_size=1))
@settings(derandomize=True, max_examples=100, deadline=None, database=None)
def test_any_text_stays_text(text):
    element = parse(serialize(E.a(text, b=text)))
    assert (element.text, element.get("b"), len(element)) == (clean(text), clean(text), 0)


def test_text_is_collapsed_and_leaves_comments_out():
    assert text_of(parse("<a> one\n <b>two</b><!-- no --> three</a>")) == "one two three"
    assert text_of(None) == ""


def test_an_inner_element_is_written_without_its_neighbours():
    assert serialize(parse("<a><b/>text<c/>tail</a>")[1]) == b"<c/>"
