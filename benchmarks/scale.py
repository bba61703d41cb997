"""The table of how the figures move when the catalogue is many times as large."""

import random
import re
import shutil
from collections.abc import Callable, Iterator
from concurrent.futures import ThreadPoolExecutor
from functools import partial
from pathlib import Path

from benchmarks.servers import Jeeves, Server
from benchmarks.timing import ask, figure, head, measure, rate, row, verdict
from benchmarks.workload import Request, Workload, get_records

_REQUESTS = 41
_IDENTIFIER = re.compile(rb"(fileIdentifier[^>]*>\s*<[^>]+>\s*)")
_SIDE = re.compile(rb"(Bound(?:Longitude|Latitude)>\s*<[^/>]+>)\s*(-?\d+\.?\d*)")
_SENTENCE = re.compile(rb"(<(?:\w+:)?(?:title|abstract)>\s*<[^/>]+>)")


def scale(
    folder: Path, load: Workload, times: int, database: str, work: Path, workers: int, peer_ms: float | None
) -> None:
    site, size = Jeeves(work / f"scaled-{bool(database)}", workers, database), load.size * times
    kinds: dict[str, tuple[Callable[[], Request], int]] = {
        "Fetch by id": (load.by_id, 2),
        "GetRecords by a rare word": (load.by_rare_word, 2),
        "GetRecords by text": (load.by_text, 10),
        "GetRecords by box": (load.by_box, 10),
        "GetRecords by both": (load.by_both, 10),
        "GetRecords unfiltered": (load.unfiltered, 10),
        "GetRecords sorted by title": (load.by_title, 10),
        "Results page, all facets": (load.results_page, 10),
        "xml.search, fuzzy": (load.fuzzy, 10),
    }
    requests = {name: [make() for _ in range(_REQUESTS)] for name, (make, _) in kinds.items()}
    loads = [site.run("import", folder, "--public")]
    with site.serving() as server:
        _warm(server, load, workers)
        small = {name: measure(server, asked)[0] for name, asked in requests.items()}
    loads += [
        site.run("import", _varied(folder, work / "varied", load, n), "--public") for n in range(1, times)
    ]
    head(
        "PostgreSQL" if database else "SQLite",
        f"{load.size:,} records",
        f"{size:,} records",
        "Ratio",
        "Target",
    )
    first, last = (load.size / finished.seconds for finished in (loads[0], loads[-1]))
    row(
        "Load, first and last part",
        figure(first, " a second"),
        figure(last, " a second"),
        f"{last / first:.0%}",
        verdict("70%", last / first >= 0.7),
    )
    _memory("Memory of a loading process", loads[0].megabytes, max(finished.megabytes for finished in loads))
    with site.serving() as server:
        _warm(server, load, workers)
        large = {name: measure(server, asked)[0] for name, asked in requests.items()}
        for name, (_, most) in kinds.items():
            _slower(name, small[name], large[name], most)
        for name in list(kinds)[-2:] if peer_ms else ():
            share = large[name] / (peer_ms or 1)
            row(
                f"{name}, against pycsw's text search",
                figure(peer_ms or 0, " ms"),
                figure(large[name], " ms"),
                f"{share:.0%}",
                verdict("33%", share <= 1 / 3),
            )
        ends = [
            measure(server, [get_records(start=start + n, by_title=True) for n in range(_REQUESTS)])[0]
            for start in (1, size - 50)
        ]
        _slower("First page and last page, by title", ends[0], ends[1], 3)
        before = server.megabytes()
        assert ask(server, Request("xml.search")).count(b"<metadata") == size
        _memory("Memory of a server process, before and after every hit", before, server.megabytes())
        idle = measure(server, (load.mixed() for _ in range(200)))[0]
        more = _varied(folder, work / "varied", load, times)
        with ThreadPoolExecutor(1) as pool:
            harvest = pool.submit(site.run, "harvest", more, "--public")
            _slower(
                "Mixed searches, idle and during a harvest",
                idle,
                measure(server, _until(harvest.done, load))[0],
                3,
            )
            harvest.result()
    shutil.rmtree(site.home)
    print()


def _warm(server: Server, load: Workload, workers: int) -> None:
    rate(server, [make() for _ in range(30) for make in (load.mixed, load.results_page)], workers * 2, 4)


def _until(done: Callable[[], bool], load: Workload) -> Iterator[Request]:
    yield load.mixed()
    while not done():
        yield load.mixed()


def _slower(name: str, before: float, after: float, most: int) -> None:
    row(
        name,
        figure(before, " ms"),
        figure(after, " ms"),
        figure(after / before),
        verdict(str(most), after / before <= most),
    )


def _memory(name: str, before: float, after: float) -> None:
    row(name, figure(before, " MB"), figure(after, " MB"), "", verdict("128 MB", after <= 128))


def _varied(source: Path, target: Path, load: Workload, number: int) -> Path:
    """A copy of each record with a fresh identifier, more words (one of them new), and a moved box."""
    chance = random.Random(number)
    target.mkdir(exist_ok=True)
    for path in sorted(source.iterdir()):
        coined = "".join(chance.choice("bcdfglmnprstv") + chance.choice("aeiou") for _ in range(4))
        content = _IDENTIFIER.sub(rb"\g<1>copy%d-" % number, path.read_bytes(), 1)
        content = _SENTENCE.sub(rb"\g<1>%b %b " % (load.word().encode(), coined.encode()), content, 2)
        content = _SIDE.sub(partial(_shrunk, chance.uniform(0.8, 1)), content)
        (target / path.name).write_bytes(content)
    return target


def _shrunk(factor: float, side: re.Match[bytes]) -> bytes:
    return b"%b%.5f" % (side[1], float(side[2]) * factor)
