"""The list editor's services. They store nothing."""

from jeeves.context import Context
from jeeves.dispatch import Download, Params, Service
from jeeves.harvest.lists import table
from jeeves.xml import E, Element


class Defaults(Service):
    """What the editor's page begins with."""

    def run(self, request: Params, context: Context) -> Element:
        return E.editor(table.row_element(table.DEFAULTS, "defaults"))


class Read(Service):
    """The rows of an uploaded list."""

    def run(self, request: Params, context: Context) -> Element:
        upload = request.upload("file")
        context.site.preparer.check_size(upload.size, upload.name)
        return table.opened(upload.stream.read(), upload.name)


class Check(Service):
    """What is wrong with some rows."""

    def run(self, request: Params, context: Context) -> Element:
        return table.checked(request.element)


class Write(Service):
    """Some rows as a list."""

    def run(self, request: Params, context: Context) -> Download:
        return Download("harvestList.xml", table.written(request.element), "application/xml")
