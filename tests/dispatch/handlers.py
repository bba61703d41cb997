"""The handlers that the dispatcher's tests name in their configs."""

from pathlib import Path

from werkzeug import Response

from jeeves import errors
from jeeves.dispatch import Download, Service, Streamed
from jeeves.net import HttpError, Reply
from jeeves.xml import E


class Greet(Service):
    def run(self, request, context):
        return E.response(E.greeting(f"{self.settings.get('word', 'Hello')}, {request.text('name')}"))


class Shout(Service):
    def run(self, request, context):
        return E.response(E.greeting(request.text("greeting").upper()))


class Patient(Greet):
    atomic = False


class Same(Service):
    def run(self, request, context):
        return request.element


class First(Service):
    def run(self, request, context):
        return request.element[0]


class Where(Service):
    def run(self, request, context):
        return E.where(language=context.language, prefix=context.prefix, url=context.service_url("a", q="é"))


class Fail(Service):
    def run(self, request, context):
        kind = request.text("kind", "")
        if kind == "remote":
            raise HttpError(Reply("http://peer.example/csw", 401))
        if kind:
            raise getattr(errors, kind)("it went wrong")
        raise RuntimeError("inner workings")


class Count(Service):
    def run(self, request, context):
        return E.response(request.integer("password"))


class Files(Service):
    def run(self, request, context):
        return E.response(E.file(file.stream.read().hex(), name=file.name) for file in request.uploads())


class Rows(Service):
    def run(self, request, context):
        def rows():
            if request.flag("broken"):
                raise errors.Unavailable
            for number in range(request.integer("count")):
                yield E.row(number) if number % 2 else b"<row>%d</row>" % number

        slot = E.rows()
        return Streamed(E.response(slot, E.end()), rows(), slot)


class Send(Service):
    def run(self, request, context):
        content = Path(request.text("path")) if request.has("path") else b"made"
        return Download(request.text("name"), content, inline=request.flag("inline"))


class Attributes(Service):
    def run(self, request, context):
        return E.response(request.text("text", ""), {name: request.text(name) for name in request.names()})


class Own(Service):
    def run(self, request, context):
        return Response("as it is", 202, {"Cache-Control": "max-age=60"}, mimetype="text/plain")


class Fussy(Service):
    def __init__(self, settings):
        self.size = settings["size"]
