"""xml.schema.info: the labels and help texts of elements and code lists."""

from copy import deepcopy

from jeeves.context import Context
from jeeves.dispatch import Params, Service
from jeeves.errors import BadParameter, MissingParameter
from jeeves.labels import Labels
from jeeves.xml import E, Element, local_name


class Info(Service):
    """Describe each `element` and `codelist` of the request, in the order asked."""

    def run(self, request: Params, context: Context) -> Element:
        questions = request.element.iterchildren("*")
        return E.response(_answer(each, context.site.labels, context.language) for each in questions)


def _answer(question: Element, labels: Labels, language: str) -> Element:
    kind = local_name(question)
    if kind not in ("element", "codelist"):
        raise BadParameter("element", kind, "is neither element nor codelist")
    schema, written = _attribute(question, "schema"), _attribute(question, "name")
    if not labels.has_schema(schema):
        return _refusal(question, "unknown-schema")
    prefix, colon, name = written.rpartition(":")
    if colon:
        namespace = question.nsmap.get(prefix)
        if namespace is None:
            return _refusal(question, "unknown-namespace")
        name = f"{{{namespace}}}{name}"
    if kind == "codelist":
        if codes := labels.codelist(schema, name, language):
            entries = (E.entry(E.code(c.code), E.label(c.label), E.description(c.help)) for c in codes)
            return E.codelist(entries, name=written)
    elif found := labels.element(schema, name, language, _parent(question)):
        condition = E.condition(found.condition) if found.condition else None
        return E.element(E.label(found.label), E.description(found.help), condition, name=written)
    return _refusal(question, "not-found")


def _attribute(question: Element, name: str) -> str:
    value = question.get(name)
    if value is None:
        raise MissingParameter(name, question)
    if not value.strip():
        raise BadParameter(name)
    return value.strip()


def _parent(question: Element) -> str:
    """The parent's name: the ISO class that it stands in for, else as given, else from the element's path."""
    steps = question.get("fullContext", "").split("/")[:-1]
    named = question.get("isoType") or question.get("context") or "".join(steps[-1:])
    return named.rpartition("/")[2].partition("[")[0].strip()


def _refusal(question: Element, error: str) -> Element:
    copy = deepcopy(question)
    copy.tail = None
    copy.set("error", error)
    return copy
