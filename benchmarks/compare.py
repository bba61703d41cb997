"""The table of Jeeves Catalog beside pycsw."""

from collections.abc import Callable
from pathlib import Path

from benchmarks.servers import Jeeves, Pycsw, Server
from benchmarks.timing import figure, head, measure, rate, row, verdict
from benchmarks.workload import Request, Workload

_REQUESTS, _CLIENTS, _SECONDS = 41, 16, 10


def compare(folder: Path, load: Workload, peer: Pycsw, work: Path, workers: int) -> float:
    """Returns the milliseconds of pycsw's text search."""
    ours, copy = Jeeves(work / "ours", workers), Jeeves(work / "copy", workers)
    their_rate = load.size / peer.load(folder)
    head("Work", "pycsw 2.6.2", "Jeeves Catalog", "Ratio", "Target")
    _faster(
        f"Load {load.size:,} records",
        their_rate,
        load.size / ours.run("import", folder, "--public").seconds,
        " a second",
        12,
    )
    times, differences = {}, []
    with ours.serving() as us, peer.serving() as them:
        for server in (us, them):
            rate(server, [load.mixed() for _ in range(50)], workers * 2, 2)  # warms every worker
        kinds: dict[str, tuple[Callable[[], Request], int]] = {
            "GetRecords by text": (load.by_text, 30),
            "GetRecords by box": (load.by_box, 30),
            "GetRecords by both": (load.by_both, 30),
            "GetRecords unfiltered": (load.unfiltered, 15),
            "GetRecords sorted by title": (load.by_title, 15),
            "100 full ISO records from the middle": (load.full_page, 6),
        }
        for name, (make, target) in kinds.items():
            requests = [make() for _ in range(_REQUESTS)]
            (theirs, their_hits), (mine, my_hits) = measure(them, requests), measure(us, requests)
            times[name], ratio = theirs, theirs / mine
            row(
                name,
                figure(theirs, " ms"),
                figure(mine, " ms"),
                figure(ratio),
                verdict(str(target), ratio >= target),
            )
            differences.append((name, [(a, b) for a, b in zip(their_hits, my_hits, strict=True) if a != b]))
        mixed = [load.mixed() for _ in range(10_000)]
        theirs, mine = (rate(server, mixed, _CLIENTS, _SECONDS) for server in (them, us))
        _faster(f"Mixed searches, {_CLIENTS} clients", theirs, mine, " a second", 30)
        _harvests(copy, us, load.size, their_rate)
        memory = us.megabytes()
        row(
            "Memory of one server process",
            figure(them.megabytes(), " MB"),
            figure(memory, " MB"),
            "",
            verdict("128 MB", memory <= 128),
        )
    share = ours.disk() / peer.disk()
    row(
        "Disk",
        figure(peer.disk(), " MB"),
        figure(ours.disk(), " MB"),
        f"{share:.0%}",
        verdict("40%", share <= 0.4),
    )
    print()
    for name, pairs in differences:
        if pairs:
            print(f"{name}: {len(pairs)} of {_REQUESTS} hit counts differ (pycsw, ours): {pairs[:6]}")
    print(
        "All other hit counts agree.\n"
        if any(pairs for _, pairs in differences)
        else "All hit counts agree.\n"
    )
    return times["GetRecords by text"]


def _faster(name: str, theirs: float, ours: float, unit: str, target: int) -> None:
    row(
        name,
        figure(theirs, unit),
        figure(ours, unit),
        figure(ours / theirs),
        verdict(str(target), ours / theirs >= target),
    )


def _harvests(copy: Jeeves, source: Server, size: int, their_rate: float) -> None:
    url = f"http://127.0.0.1:{source.port}{source.csw}"
    first, second = (copy.run("harvest", url, "--type", "csw") for _ in range(2))
    assert f"{size} added" in first.output and f"{size} unchanged" in second.output, (
        first.output + second.output
    )
    _faster("Harvest them over CSW, against pycsw's load", their_rate, size / first.seconds, " a second", 8)
    share = second.seconds / first.seconds
    row(
        "Harvest again, nothing changed",
        "",
        figure(second.seconds, " s"),
        f"{share:.0%} of the first",
        verdict("20%", share <= 0.2),
    )
