"""Recognising an English message, and saying it in another language."""

import pytest
from hypothesis import given
from hypothesis import strategies as st
from lxml import etree

from jeeves.application import create_application
from jeeves.dispatch import phrases
from jeeves.dispatch.phrases import Phrasebook
from jeeves.errors import SetupError

BOOK = Phrasebook(
    etree.fromstring(
        """<phrases>
          <cause of="{name}: {cause}">{name} / {cause}</cause>
          <cause of="{cause}; {cause2}">{cause} + {cause2}</cause>
          <cause of="{name}, line {n}: {cause}">{name}, Zeile {n}: {cause}</cause>
          <cause of="the shelf is empty">das Regal ist leer</cause>
          <cause of="the shelf holds {count} maps">{count} Karten liegen im Regal</cause>
          <cause of="{address} is shut">{address} ist zu</cause>
          <cause of="we gave up: {cause}">aufgegeben: {cause}</cause>
          <cause of='the map "{title}" {reason}'>die Karte „{title}“ {reason}</cause>
          <cause of="left as it is"/>
          <reason of="is torn">ist zerrissen</reason>
        </phrases>"""
    ),
    "de",
)


def said(message, kind="cause"):
    return "".join(BOOK.say(message, kind).itertext())


def english(message):
    return BOOK.say(message).xpath("span[@lang = 'en']/text()")


@pytest.mark.parametrize(
    ("message", "expected"),
    [
        ("the shelf is empty", "Das Regal ist leer"),
        ("the shelf is empty\n", "Das Regal ist leer"),
        ("left as it is", "Left as it is"),
        ("the shelf holds 1200000 maps", "1.200.000 Karten liegen im Regal"),
        ("the shelf holds 1,200 maps", "1.200 Karten liegen im Regal"),
        ("a.xml, line 1200: the shelf is empty", "a.xml, Zeile 1200: das Regal ist leer"),
        ("we gave up: http://a/b is shut", "Aufgegeben: http://a/b ist zu"),
        ("we gave up: a: b.xml: the shelf is empty", "Aufgegeben: a / b.xml / das Regal ist leer"),
        ('the map "A" "B" is torn', 'Die Karte „A" "B“ ist zerrissen'),
    ],
)
def test_a_message_is_said_with_its_values_and_inner_causes(message, expected):
    assert said(message) == expected and not english(message)


@pytest.mark.parametrize(
    "message",
    ["the roof leaks", "a: the roof leaks", "the old door is shut", "the shelf holds few maps", "is torn"],
)
def test_what_no_phrase_fits_stays_whole_and_is_marked_as_english(message):
    assert said(message) == message and english(message) == [message]


def test_an_unknown_cause_inside_a_known_one_is_kept():
    message = "we gave up: the roof leaks"
    assert said(message) == "Aufgegeben: the roof leaks" and english(message) == ["the roof leaks"]


def test_a_reason_is_asked_for_as_such_and_takes_no_capital():
    assert said("is torn", "reason") == "ist zerrissen"


def test_a_long_list_is_said_item_by_item():
    items = [f"l.xml, line {n}: the shelf holds {n} maps" for n in range(11)]
    expected = [f"l.xml, Zeile {n}: {n} Karten liegen im Regal" for n in range(11)]
    assert said("; ".join(items)) == " + ".join(expected)


@given(st.text(st.characters(min_codepoint=32, max_codepoint=0xD7FF, exclude_characters='":;')))
def test_a_value_is_never_changed(title):
    for value in (title, f"<b>{title}</b> {{reason}} the shelf is empty"):
        assert said(f'the map "{value}" is torn') == f"Die Karte „{value}“ ist zerrissen"


@pytest.mark.parametrize("piece", [": ", "; ", "a: b; ", "we gave up: ", ", line 1: "])
def test_a_message_of_many_joints_is_searched_within_bounds_and_loses_nothing(piece, monkeypatch):
    lookups, readings = [], phrases._Search._readings
    monkeypatch.setattr(phrases._Search, "_readings", lambda *given: lookups.append(1) or readings(*given))
    assert said(f"first{piece * 1000}last").endswith("last")
    assert len(lookups) <= phrases._STEPS // 10 + 2 * phrases._DEEPEST


def write(home, entry):
    file = home / "loc" / "fr" / "messages" / "shelves.xml"
    file.parent.mkdir(parents=True)
    file.write_text(f"<phrases>\n{entry}</phrases>", "utf-8")
    return home


def test_a_home_adds_phrases_and_rewords_shipped_ones(make_site, tmp_path):
    entries = '<cause of="the roof leaks">le toit fuit</cause><cause of="the file is empty">rien</cause>'
    book = make_site(home=write(tmp_path / "home", entries)).strings.phrasebook("fr")
    assert book.say("the roof leaks").text == "Le toit fuit"
    assert book.say("the file is empty").text == "Rien"


@pytest.mark.parametrize(
    ("entry", "fault"),
    [
        ('<cause of="{n} maps">{count} cartes</cause>', "{count} is not among the slots"),
        ('<cause of="{name}{cause}">x</cause>', "some between any two slots"),
        ('<cause of="{cause}">x</cause>', "must hold English text"),
        ('<phrase of="x">x</phrase>', "<phrase> is not one of cause"),
        ("<cause>", "mismatch"),
    ],
)
def test_a_broken_phrase_stops_start_up_with_its_file_and_line(make_site, tmp_path, entry, fault):
    with pytest.raises(SetupError, match=r"shelves\.xml, line 2") as raised:
        create_application(make_site(home=write(tmp_path / "home", entry)))
    assert fault in str(raised.value)
