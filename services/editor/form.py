"""The two ways to edit a document: its main fields in a form, or its XML."""

import re
from collections.abc import Iterator
from copy import deepcopy
from dataclasses import astuple
from enum import StrEnum
from functools import lru_cache
from itertools import zip_longest

from lxml import etree

from jeeves import words
from jeeves.catalog import Kind, Record, forms
from jeeves.catalog.editing import Editing
from jeeves.catalog.forms import Form, Origins, Rows, Values
from jeeves.catalog.prepare import FRAGMENT
from jeeves.catalog.versions import Versions
from jeeves.context import Context
from jeeves.dispatch import Params
from jeeves.errors import BadFormat, BadParameter, JeevesError
from jeeves.regions import regions
from jeeves.schemas.topics import TOPICS
from jeeves.schemas.writing import decimal
from jeeves.xml import E, Element, parse, serialize
from services.editor.page import Page, comparison, done, records
from services.metadata.editing import validation

_MOST_ROWS = 200  # a longer table is left to the XML editor
_LINES = ("keywords", "formats")  # typed one to a line
_MOST_PROBLEMS = 200


class _Editor(Page):
    """Whatever goes wrong, what was typed comes back."""

    def show(self, request: Params, context: Context, sent: bool = False) -> Element:
        with context.site.store.snapshot():
            record = Editing(context.catalog).changeable(request.record_key())
            document = base = context.site.records.document(record.id)
            page = E.response(records(context, [record]))
            if sent and (version := request.integer("version")) != record.version:
                versions = Versions(context.catalog)
                past = versions.past(record.id)
                base = versions.document(past, version)
                page.append(E.clash(comparison(base, document), by=past.revisions[0].author))
        page.extend(self.content(request if sent else None, context, record, document, base))
        return page

    def show_again(self, request: Params, context: Context) -> Element:
        try:
            return self.show(request, context, sent=True)
        except JeevesError:  # the record is gone, or no longer the viewer's to edit
            typed = (e.text for e in request.element if e.tag == "data" or "." in str(e.tag))
            return E.response(E.typed("\n\n".join(filter(None, typed))))

    def content(
        self, sent: Params | None, context: Context, record: Record, document: bytes, base: bytes
    ) -> Iterator[Element]:
        """`base` is the document that the person began from."""
        raise NotImplementedError


class Fields(_Editor):
    def content(
        self, sent: Params | None, context: Context, record: Record, document: bytes, base: bytes
    ) -> Iterator[Element]:
        if record.schema == FRAGMENT:
            return
        form = _form(context, document)
        begun = form if base == document else _form(context, base)
        mine = begun.changes(_typed(sent, begun.schema.name)) if sent else {}
        problems, origins = begun.problems(mine), _origins(sent, begun.schema.name) if sent else {}
        fits = begun.schema.name == form.schema.name
        for field, held in form.values.items():
            rows = mine.get(field, held) if fits else held
            if len(held) > _MOST_ROWS and field not in _LINES:
                yield E.field(name=field, tooLong=len(held))
                continue
            names = forms.parts(form.schema.name, field)
            blank = ("",) * len(names)
            shown = [("\n".join(row[0] for row in rows),)] if field in _LINES else [*rows, blank]
            contested = field in mine and held not in (begun.values.get(field), rows)
            yield E.field(
                (
                    E.row(
                        (
                            E.cell(text, part=part, problem=problems.get((field, row, part)))
                            for part, text in zip(names, row, strict=True)
                        ),
                        was=forms.mark(row) if row in held else origins.get((field, row), ""),
                    )
                    for row in shown
                ),
                name=field,
                contested=contested or None,
            )
        if mine and not fits:  # the other editor gave the record another standard
            yield E.typed("\n\n".join(cell for rows in mine.values() for row in rows for cell in row))
        yield from _choices(context)

    def act(self, request: Params, context: Context) -> Element:
        editing, version = Editing(context.catalog, context.base_url), request.integer("version")
        with context.site.store.snapshot():
            record = editing.changeable(request.record_key(), version)
            form = _form(context, context.site.records.document(record.id))
        changes = form.changes(_typed(request, form.schema.name))
        if strange := changes.keys() - form.values.keys():
            raise BadParameter(min(strange), reason=f"cannot be edited in a record of {record.schema}")
        if form.problems(changes):
            return self.refuse("marked-fields", request, context)
        if not changes:
            return done("unchanged", id=record.id)
        written = form.write(changes, _origins(request, form.schema.name))
        title = changes["title"][0][0] if "title" in changes and record.kind == Kind.TEMPLATE else None
        editing.update(record.id, form.root, version, title=title)
        return done(written, id=record.id)


class _Do(StrEnum):
    SAVE = "save"
    CHECK = "check"
    INDENT = "indent"


class Xml(_Editor):
    def content(
        self, sent: Params | None, context: Context, record: Record, document: bytes, base: bytes
    ) -> Iterator[Element]:
        text = sent.text("data", "").replace("\r\n", "\n") if sent else document.decode()
        try:
            context.site.preparer.check_size(len(text), "")
            root = parse(text)
            if sent and sent.text("do", "") == _Do.INDENT:
                etree.indent(root)
                root = parse(text := serialize(root).decode())
            report = validation(context, root, record.schema == FRAGMENT)
        except BadFormat as error:
            line = re.match(r"line (\d+): ", error.message)
            cause = error.message[line.end() :] if line else error.message
            report = E.validation(E.error(E.message(cause), line and E.line(line[1])), status="unreadable")
        report.set("count", str(len(report)))
        del report[_MOST_PROBLEMS:]
        yield from (E.data(text, sent=sent is not None), report)

    def act(self, request: Params, context: Context) -> Element:
        if request.choice("do", _Do, _Do.SAVE) is not _Do.SAVE:
            return self.show(request, context, sent=True)
        editing, version = Editing(context.catalog, context.base_url), request.integer("version")
        record, text = editing.changeable(request.record_key(), version), request.text("data")
        if text.replace("\r\n", "\n") == context.site.records.document(record.id).decode():
            return done("unchanged", id=record.id)
        return done("saved", id=editing.update(record.id, text, version).id)


def _form(context: Context, document: bytes) -> Form:
    root = parse(document)
    return Form(context.site.schemas.detect(root), root)


def _typed(request: Params, schema: str) -> Values:
    return {field: forms.tidied(field, rows) for field, rows in _sent_rows(request, schema)}


def _origins(request: Params, schema: str) -> Origins:
    return {
        (field, row): was.text or ""
        for field, rows in _sent_rows(request, schema)
        for typed, was in zip(rows, request.elements(f"was-{field}"), strict=False)
        for row in forms.tidied(field, (typed,))
    }


def _sent_rows(request: Params, schema: str) -> Iterator[tuple[str, Rows]]:
    """Each `field` names a field that the form held. Its cells are `<field>.<part>`, once for each row."""
    for field in sorted(set(request.texts("field")).intersection(forms.FIELDS)):
        columns = [
            [e.text or "" for e in request.elements(f"{field}.{p}")] for p in forms.parts(schema, field)
        ]
        if field in _LINES:
            columns = ["\n".join(columns[0]).splitlines()]
        yield field, tuple(zip_longest(*columns, fillvalue=""))


def _choices(context: Context) -> Iterator[Element]:
    labels, language = context.site.labels, context.language
    for topic in TOPICS:
        yield E.topic(labels.code_label("iso19139", "MD_TopicCategoryCode", topic, language), value=topic)
    for role in labels.codelist("iso19139", "CI_RoleCode", language) or ():
        yield E.role(role.label, value=role.code)
    yield deepcopy(_regions(language))


@lru_cache(16)
def _regions(language: str) -> Element:
    named = [(region.labels.get(language, region.labels["en"]), region.box) for region in regions()]
    return E.regions(
        E.region(
            name[:1].upper() + name[1:], sides=",".join(decimal(round(side, 2)) for side in astuple(box))
        )
        for name, box in sorted(named, key=lambda pair: words.fold(pair[0]))
    )
