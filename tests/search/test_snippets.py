import unicodedata

from hypothesis import given
from hypothesis import strategies as st

from jeeves import words
from jeeves.search.snippets import snippet


def shown(*arguments):
    return "".join(f"[{piece}]" if marked else piece for piece, marked in snippet(*arguments))


def test_a_title_is_marked_whole_and_as_it_was_written():
    assert shown("Forêts d’Île-de-France <b>", {"forets", "ile"}, None) == "[Forêts] d’[Île]-de-France <b>"
    assert shown("Straße, STRASSE", {"strasse"}, None) == "[Straße], [STRASSE]"
    assert shown("中国冰川编目GIS", {"冰", "川", "gis"}, None) == "中国[冰川]编目[GIS]"
    decomposed = unicodedata.normalize("NFD", "forêt été")
    assert shown(decomposed, {"ete"}, None) == unicodedata.normalize("NFD", "forêt [été]")
    assert snippet("", {"a"}, None) == []


def test_the_passage_with_most_of_the_words_is_chosen_and_cut_between_words():
    text = "Ice " + "filler " * 60 + "thin sea ice drifts " + "padding " * 60
    assert shown(text, {"sea", "ice"}, 50) == "…filler thin [sea] [ice] drifts padding padding…"
    assert shown(text, {"absent"}, 20) == "Ice filler filler…"
    assert shown(text, {"ice"}, 20) == "[Ice] filler filler…"


@given(
    st.text("ab é́冰½’.<", max_size=80),
    st.sets(st.sampled_from(["a", "b", "e", "冰", "1"])),
    st.integers(1, 40),
)
def test_a_snippet_is_a_part_of_the_text_and_marks_only_matches(text, matched, length):
    assert "".join(piece for piece, _ in snippet(text, matched, None)) == text
    pieces = snippet(text, matched, length)
    passage = "".join(piece for piece, _ in pieces).strip("…")
    assert passage in text and len(passage) <= length
    assert all(matched & set(words.split(words.fold(piece))) for piece, marked in pieces if marked)
