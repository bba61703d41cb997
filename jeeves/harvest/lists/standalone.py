"""The list editor on files of this computer, with no catalogue behind it."""

import hashlib
import os
import secrets
import shutil
from collections.abc import Callable, Iterable
from functools import partial
from pathlib import Path
from wsgiref.types import StartResponse, WSGIEnvironment

from werkzeug import Request, Response
from werkzeug.utils import send_file

from jeeves import xml
from jeeves.dispatch import Params, Strings
from jeeves.errors import BadFormat, JeevesError
from jeeves.harvest.lists import table
from jeeves.harvest.lists.listing import FIELDS, Row
from jeeves.harvest.lists.properties import read_properties
from jeeves.resources import Resources
from jeeves.xml import E, Element, Stylesheets

PREFERENCES = ".harvestListEditor"
_STATIC = ("site.css", "harvestlist.css", "harvestlist-editor.js")
_HEADERS = {
    "Content-Security-Policy": "default-src 'self'; img-src data:; base-uri 'none'; frame-ancestors 'none'",
    "Referrer-Policy": "no-referrer",
    "X-Content-Type-Options": "nosniff",
    "Cache-Control": "no-store",
}


def preferences() -> tuple[Path | None, Row]:
    """The list to open, and the row that Paste Defaults gives, from the user's own file."""
    given = {name.lower(): value for _, name, value in read_properties(Path.home() / PREFERENCES)}
    row = Row(
        *(
            given.get(f"default{field}".lower(), own)
            for field, own in zip(FIELDS, table.DEFAULTS, strict=True)
        )
    )
    path = given.get("defaultharvestlist")
    return _path(path) if path else None, row


class StandaloneEditor:
    """A WSGI application. It reads and writes the user's files, so it answers only below its secret `path`."""

    def __init__(self, file: Path, defaults: Row) -> None:
        self.path = f"/{secrets.token_urlsafe(18)}/"
        self._file, self._defaults, self._resources = file, defaults, Resources()
        self._strings, self._stylesheets = Strings(self._resources), Stylesheets(self._resources)

    def __call__(self, environ: WSGIEnvironment, start_response: StartResponse) -> Iterable[bytes]:
        response = self._answer(Request(environ))
        response.headers.update(_HEADERS)
        return response(environ, start_response)

    def _answer(self, request: Request) -> Response:
        secret, name = request.path[: len(self.path)], request.path[len(self.path) :]
        if not secrets.compare_digest(secret.encode(), self.path.encode()):
            return Response("Open the address that the command printed.", 404)
        language = request.accept_languages.best_match(self._strings.languages, "en")
        if not name:
            return self._page(language)
        if name in _STATIC and (file := self._resources.find(f"static/{name}")):
            return send_file(file, request.environ)
        actions: dict[str, Callable[[Element], Element]] = {
            "xml.harvestlist.check": table.checked,
            "xml.messages": partial(self._messages, language),
            "open": _open,
            "save": _save,
        }
        if name not in actions or request.method != "POST":
            return Response("There is no such page.", 404)
        try:
            reply, status = actions[name](xml.parse(request.get_data())), 200
        except (JeevesError, OSError) as error:
            cause = f"{error.filename}: {error.strerror}" if isinstance(error, OSError) else error
            reply, status = E.error(E.message(str(cause))), 400
        return Response(xml.serialize(reply), status, mimetype="application/xml")

    def _messages(self, language: str, request: Element) -> Element:
        return self._strings.phrasebook(language).say_each(Params(request).texts("text"))

    def _page(self, language: str) -> Response:
        root = E.root(
            E.gui(self._strings.load("xml/harvestlist.xml", language), E.language(language)),
            E.editor(
                table.row_element(self._defaults, "defaults"), file=self._file, exists=self._file.exists()
            ),
        )
        return Response(
            self._stylesheets.render("pages/harvestlist/standalone.xsl", root), mimetype="text/html"
        )


def replace_file(path: Path, data: bytes) -> None:
    """A failure leaves the old file whole. The new one has its permissions, since a web server must read it."""
    path = Path(os.path.realpath(path))
    if path.exists() and not path.is_file():
        raise BadFormat(f"{path} is not an ordinary file")
    draft = path.with_name(f".{path.name}.{secrets.token_hex(4)}")
    try:
        with draft.open("xb") as file:
            file.write(data)
            file.flush()
            os.fsync(file.fileno())
        if path.exists():
            shutil.copymode(path, draft)
        draft.replace(path)
    except OSError as error:
        raise OSError(error.errno, error.strerror, str(path)) from None
    finally:
        if os.path.exists(draft):
            draft.unlink()


def _path(written: str) -> Path:
    return Path(os.path.expanduser(written))


def _digest(data: bytes) -> str:
    return hashlib.sha256(data).hexdigest()


def _open(request: Element) -> Element:
    path = _path(Params(request).text("file"))
    data = path.read_bytes()
    reply = table.opened(data, path.name) if data.strip() else E.response()
    return xml.append(reply, {"digest": _digest(data)})


def _save(request: Element) -> Element:
    """A file is replaced unasked only if it is still what the page last read or wrote."""
    given, data = Params(request), table.written(request)
    path = _path(given.text("file"))
    if (
        path.is_file()
        and not given.flag("overwrite")
        and _digest(path.read_bytes()) != given.text("digest", "")
    ):
        return E.response(saved=False)
    replace_file(path, data)
    return E.response(saved=True, digest=_digest(data))
