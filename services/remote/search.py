"""xml.search and the search page, with `remote=on`."""

from collections.abc import Iterator, Sequence
from urllib.parse import urlencode

from jeeves.catalog.repositories import Repository
from jeeves.context import Context
from jeeves.dispatch import Params, Service
from jeeves.dispatch.faults import is_secret
from jeeves.dispatch.params import whole_number
from jeeves.errors import BadParameter
from jeeves.schemas import Fields
from jeeves.schemas.convert import is_web
from jeeves.search import EVERYTHING, Query
from jeeves.xml import E, Element, local_name
from services.remote.asking import Answer, ask_all, merged
from services.remote.question import read_question

_TIMEOUT, _LONGEST_TIMEOUT = 20, 120  # seconds
_UNPAGED = 100
_DEEPEST = 500  # a page needs every hit before it, from every repository
_PAGE = 10


def search_remotely(request: Params, context: Context, offset: int, limit: int | None) -> Element:
    """The reply of xml.search."""
    query = read_question(request, context.viewer, context.site.limits)
    end = min(offset + (_UNPAGED if limit is None else limit), _DEEPEST)
    answers = _ask(request, context, query, end if end > offset else 0)
    hits = merged(answers)[offset:end]
    first, last = (offset + 1, offset + len(hits)) if hits else (0, 0)
    summary = E.summary(_outcomes(answers, context), count=sum(a.count for a in answers), type="remote")
    return E.response({"from": first, "to": last, "selected": 0}, summary, (_hit(*hit) for hit in hits))


class Results(Service):
    """One page of what the repositories have. With nothing to search for, they are not asked."""

    def run(self, request: Params, context: Context) -> Element:
        query = read_question(request, context.viewer, context.site.limits)
        if query == EVERYTHING:
            return E.response()
        page = request.integer("page", 1, least=1, most=_DEEPEST // _PAGE)
        answers = _ask(request, context, query, page * _PAGE)
        total = sum(answer.count for answer in answers)
        pages = -(-min(total, _DEEPEST) // _PAGE)
        page = max(min(page, pages), 1)
        pairs = ((local_name(child), child.text) for child in request.element.iterchildren("*") if child.text)
        return E.response(
            _outcomes(answers, context),
            (_hit(*hit) for hit in merged(answers)[(page - 1) * _PAGE : page * _PAGE]),
            E.paging(urlencode([pair for pair in pairs if pair[0] != "page" and not is_secret(pair[0])])),
            total=total,
            page=page,
            pages=pages,
        )


class Offer(Service):
    """The names of the repositories, for a page."""

    def run(self, request: Params, context: Context) -> Element:
        return E.repositories(E.repository(each.name, id=each.id) for each in context.site.repositories.all())


def _ask(request: Params, context: Context, query: Query, size: int) -> list[Answer]:
    seconds = request.number("timeout", _TIMEOUT)
    if seconds <= 0:
        raise BadParameter("timeout", request.text("timeout"), "is not a number of seconds above 0")
    return ask_all(context.site, _chosen(request, context), query, size, min(seconds, _LONGEST_TIMEOUT))


def _chosen(request: Params, context: Context) -> list[Repository]:
    listed = {each.id: each for each in context.site.repositories.all()}
    if not listed:
        raise BadParameter("remote", request.text("remote"), "needs a repository, and none is listed")
    ids = [whole_number("servers", id) for text in request.texts("servers") for id in text.split(",")]
    if unknown := set(ids) - set(listed):
        raise BadParameter("servers", min(unknown), "is not the id of a repository")
    return [each for id, each in listed.items() if id in ids or not ids]


def _outcomes(answers: Sequence[Answer], context: Context) -> Element:
    """A cause may hold an inner address, so it is for Administrators."""
    return E.repositories(
        E.repository(
            answer.cause if context.viewer.is_administrator else None,
            id=answer.repository.id,
            name=answer.repository.name,
            status=answer.status,
            count=answer.count,
        )
        for answer in answers
    )


def _hit(repository: Repository, fields: Fields) -> Element:
    info = E("geonet:info", E.uuid(fields.identifier), E.server(repository.name, id=repository.id))
    return E.metadata(_description(fields), info)


def _description(fields: Fields) -> Iterator[Element]:
    yield E.title(fields.title)
    yield E.abstract(fields.abstract)
    yield from (E.keyword(keyword) for keyword in fields.keywords)
    for box in fields.boxes:
        yield E.geoBox(E.westBL(box.west), E.eastBL(box.east), E.southBL(box.south), E.northBL(box.north))
    for link in fields.links:
        if is_web(link.url):
            yield E.link(link.url, type="url", protocol=link.protocol or None, name=link.name or None)
    yield from map(E.responsibleParty, dict.fromkeys(c.organisation or c.name for c in fields.contacts))
