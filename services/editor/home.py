"""An editor's lists: their records, the templates to start from, and what was deleted."""

from enum import StrEnum
from itertools import islice

from jeeves.catalog import Kind
from jeeves.catalog.editing import Editing
from jeeves.catalog.starters import load_templates, start_from_file, template_files
from jeeves.catalog.versions import Versions
from jeeves.context import Context
from jeeves.dispatch import Params
from jeeves.dispatch.params import whole_number
from jeeves.search import Field, OneOf, Search, Sort, all_of
from jeeves.xml import E, Element
from services.editor.page import PAGE_SIZE, Page, desk, done, owner_groups, paging, records, standard
from services.metadata.criteria import read_criteria
from services.metadata.selection import Selection

LATEST_FIRST = (Sort(Field.CHANGED, descending=True), Sort())


class _Scope(StrEnum):
    MINE = "mine"
    EDITABLE = "editable"
    TEMPLATES = "templates"


class _Do(StrEnum):
    SELECT = "select"
    SELECT_ALL = "select-all"
    DELETE = "delete"


class Records(Page):
    """The records that the viewer owns or may edit."""

    def show(self, request: Params, context: Context) -> Element:
        hits = self._hits(request, context)
        offset, pages = paging(request, hits.total)
        found = context.site.records.get(hits.page(LATEST_FIRST, offset, PAGE_SIZE).ids)
        return desk(context, pages, records(context, found))

    def act(self, request: Params, context: Context) -> Element:
        action, selection = request.choice("do", _Do), Selection(context)
        if action is _Do.DELETE:
            selection.remove([Editing(context.catalog).delete(request.record_key()).uuid])
            return done("recordDeleted")
        if action is _Do.SELECT:
            selection.add(map(context.catalog.viewable, request.integers("id")))
        else:  # one more than fits, so that a part is never taken for the whole
            ids = self._hits(request, context).page(LATEST_FIRST, 0, selection.limit + 1).ids
            selection.add(context.site.records.get(ids))
        return done("selected")

    def _hits(self, request: Params, context: Context) -> Search:
        scope = request.choice("scope", _Scope, _Scope.MINE)
        asked = read_criteria(Params.of(any=request.text("any", ""), editable=True), context.viewer).query
        mine = [OneOf(Field.OWNER, (context.caller.id,))] if scope is _Scope.MINE else []
        return context.catalog.search(all_of([asked, *mine]), "ys" if scope is _Scope.TEMPLATES else "n")


class Create(Page):
    """A new record from a template or another record; where the site has no templates, from the shipped ones."""

    def show(self, request: Params, context: Context) -> Element:
        catalog = context.catalog
        ids = catalog.search(all_of([]), Kind.TEMPLATE).page((Sort(Field.TITLE), Sort())).ids
        offered = [
            (found.get("id"), found.findtext("title"), found.get("standard"))
            for found in records(context, context.site.records.get(ids))
        ] or [(name, made.title, standard(made.schema)) for name, made in template_files(catalog).items()]
        offered.sort(key=lambda template: template[2] != standard("iso19139"))
        templates = (E.template(title, value=value, standard=name) for value, title, name in offered)
        return desk(context, E.templates(templates, shipped=not ids), owner_groups(context))

    def act(self, request: Params, context: Context) -> Element:
        if request.flag("load"):
            return done("templatesLoaded", n=len(load_templates(context.catalog)[0]))
        model, group = request.text("template"), request.integer("group", None)
        if model.isdecimal():
            record = Editing(context.catalog).create(whole_number("template", model), group)
        else:
            record = start_from_file(context.catalog, model, group)
        return done("recordCreated", id=record.id)


class Deleted(Page):
    """The deleted records that the viewer could edit, the latest first."""

    def show(self, request: Params, context: Context) -> Element:
        page = request.integer("page", 1, least=1)
        found = list(
            islice(Versions(context.catalog).deleted(), (page - 1) * PAGE_SIZE, page * PAGE_SIZE + 1)
        )
        listed = (
            E.record(
                E.title(revision.name or revision.title),
                id=revision.record.id,
                standard=standard(revision.record.schema),
                harvested=revision.record.node is not None,
                deleted=revision.retired,
                by=revision.author,
            )
            for revision in found[:PAGE_SIZE]
        )
        return desk(context, E.paging(page=page, pages=page + (len(found) > PAGE_SIZE)), listed)

    def act(self, request: Params, context: Context) -> Element:
        local = request.has("local")
        [record] = Versions(context.catalog).restore([request.integer("local" if local else "id")], local)
        return done("recordRestored", id=record.id)
