"""Asks several repositories at once, and merges their answers."""

import logging
import threading
from collections.abc import Sequence
from concurrent.futures import Future, wait
from dataclasses import dataclass
from itertools import zip_longest

from jeeves.catalog import Holdings
from jeeves.catalog.repositories import Repository
from jeeves.errors import JeevesError
from jeeves.schemas import Fields
from jeeves.search import Query
from services.remote import csw, z3950

log = logging.getLogger(__name__)

_ASKERS = {"csw": csw.ask, "z3950": z3950.ask}


@dataclass(frozen=True)
class Answer:
    repository: Repository
    status: str  # ok, timeout or failed
    count: int = 0
    hits: Sequence[Fields] = ()
    cause: str = ""  # it may hold the repository's address


def ask_all(
    site: Holdings, chosen: Sequence[Repository], query: Query, size: int, seconds: float
) -> list[Answer]:
    """The first `size` hits of each. Whatever is still under way after `seconds` is cut off."""
    stop = threading.Event()
    futures: list[Future[Answer]] = [Future() for _ in chosen]

    def run(repository: Repository, future: Future[Answer]) -> None:
        try:
            count, hits = _ASKERS[repository.type](site, repository, query, size, stop)
            future.set_result(Answer(repository, "ok", max(count, len(hits)), hits))
        except JeevesError as error:
            future.set_result(Answer(repository, "failed", cause=str(error)))
        except Exception:
            log.exception("the search of %s failed", repository.name)
            future.set_result(Answer(repository, "failed", cause="the log has the cause"))
        finally:
            site.store.close()

    try:
        for pair in zip(chosen, futures, strict=True):
            threading.Thread(target=run, args=pair, name="remote-search", daemon=True).start()
        done = wait(futures, seconds).done
    finally:
        stop.set()
    late = f"no answer within {seconds:g} seconds"
    return [
        future.result() if future in done else Answer(repository, "timeout", cause=late)
        for repository, future in zip(chosen, futures, strict=True)
    ]


def merged(answers: Sequence[Answer]) -> list[tuple[Repository, Fields]]:
    """The first hit of each, then the second of each: scores of different servers cannot be compared."""
    rounds = zip_longest(*([(answer.repository, hit) for hit in answer.hits] for answer in answers))
    return [pair for turn in rounds for pair in turn if pair]
