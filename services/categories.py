"""Categories."""

from jeeves.catalog.categories import Category
from jeeves.catalog.removals import remove_category, rename_category
from jeeves.context import Context
from jeeves.dispatch import Params, Service
from jeeves.xml import E, Element
from services.translations import label, labels_by_id, labels_in


def category_record(category: Category) -> Element:
    return E.record(E.id(category.id), E.name(category.name), label(category.labels))


class List(Service):
    """Every category."""

    def run(self, request: Params, context: Context) -> Element:
        return E.response(map(category_record, context.site.categories.all()))


class Get(Service):
    """One category. With no id, the empty reply from which a form for a new one is made."""

    def run(self, request: Params, context: Context) -> Element:
        id = request.integer("id", None)
        return E.response(None if id is None else category_record(context.site.categories.require(id)))


class Update(Service):
    """Create a category or, given an id, rename it."""

    def run(self, request: Params, context: Context) -> Element:
        categories, id, name = context.site.categories, request.integer("id", None), request.text("name")
        if id is None:
            return E.response(E.operation("added"), E.id(categories.create(name, labels_in(request))))
        categories.relabel(id, labels_in(request))
        rename_category(context.site, id, name)
        return E.response(E.operation("updated"), E.id(id))


class Relabel(Service):
    """Translate the names of categories."""

    def run(self, request: Params, context: Context) -> Element:
        for id, labels in labels_by_id(request, "category"):
            context.site.categories.relabel(id, labels)
        return E.ok()


class Remove(Service):
    """Remove a category. Its records stay."""

    def run(self, request: Params, context: Context) -> Element:
        id = request.integer("id")
        return E.response(E.operation("removed"), E.id(id), E.records(remove_category(context.site, id)))
