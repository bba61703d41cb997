"""The `label` element of the manual's localised entities, in replies and in requests."""

from collections.abc import Iterator, Mapping

from jeeves.dispatch import Params
from jeeves.dispatch.params import whole_number
from jeeves.errors import MissingParameter
from jeeves.xml import E, Element, local_name, text_of

_FIELD = "label_"


def label(labels: Mapping[str, str]) -> Element:
    return E.label(E(language, text) for language, text in labels.items())


def labels_in(request: Params) -> dict[str, str]:
    """By language, from the children of `label` or from a form's fields such as `label_fr`."""
    nested = (child for found in request.elements("label") for child in found.iterchildren("*"))
    fields = (name for name in map(str.lower, request.names()) if name.startswith(_FIELD))
    return {local_name(child).lower(): text_of(child) for child in nested} | {
        name.removeprefix(_FIELD): request.text(name, "") for name in fields
    }


def labels_by_id(request: Params, name: str) -> Iterator[tuple[int, dict[str, str]]]:
    """From each `<group id="2"><label>…</label></group>`, or whatever `name` the entities have."""
    if not request.has(name):
        raise MissingParameter(name, request.element)
    for element in request.elements(name):
        entity = Params(element)
        id = whole_number("id", element.get("id", "")) if "id" in element.attrib else entity.integer("id")
        if not entity.has("label"):
            raise MissingParameter("label", element)
        yield id, labels_in(entity)
