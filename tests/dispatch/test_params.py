from enum import Enum

import pytest

from jeeves.dispatch import Params
from jeeves.errors import BadParameter, MissingParameter
from jeeves.xml import parse


class Side(Enum):
    LEFT = "left"
    RIGHT = "right"


def test_absent_is_missing_and_empty_is_bad_unless_optional():
    request = Params.of(empty=" ")
    with pytest.raises(MissingParameter):
        request.text("absent")
    with pytest.raises(BadParameter):
        request.integer("empty")
    assert (request.text("empty", "x"), request.integer("empty", None), request.flag("empty", True)) == (
        "x",
        None,
        True,
    )


def test_names_match_by_path_spelling_case_and_namespace():
    request = Params(
        parse('<r xmlns="urn:x"><Site><url> a<!-- -->b </url></Site><k>1</k><key>2</key><k/></r>')
    )
    assert request.text("site/URL") == "ab"
    assert request.integers(("key", "k")) == [2, 1]


def test_values_are_typed():
    request = Params.of(n="+7", x="1,5", on="ON", off="false", side="Left")
    assert (request.integer("n"), request.number("x"), request.choice("side", Side)) == (7, 1.5, Side.LEFT)
    assert (request.flag("on"), request.flag("off", True)) == (True, False)


@pytest.mark.parametrize(
    ("value", "read"),
    [
        ("1.0", lambda request: request.integer("v")),
        ("٣", lambda request: request.integer("v")),
        ("9" * 5000, lambda request: request.integer("v")),
        ("2147483648", lambda request: request.integers("v")),
        ("0", lambda request: request.integer("v", least=1)),
        ("nan", lambda request: request.number("v")),
        ("perhaps", lambda request: request.flag("v")),
        ("up", lambda request: request.choice("v", Side)),
        ("/a/path", lambda request: request.upload("v")),
    ],
    ids=lambda value: value[:10] if isinstance(value, str) else "",
)
def test_wrong_value_is_a_bad_parameter(value, read):
    with pytest.raises(BadParameter) as raised:
        read(Params.of(v=value))
    assert (raised.value.message, raised.value.subject) == ("v", value)


def test_record_key_prefers_the_identifier():
    assert Params.of(uuid="7", id=3).record_key() == "7"
    assert Params.of(uuid="", id=3).record_key() == 3
    with pytest.raises(MissingParameter, match="id"):
        Params.of().record_key()
    with pytest.raises(BadParameter, match="uuid"):
        Params.of(uuid="").record_key()
