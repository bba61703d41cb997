"""Sends requests, times them, and prints tables."""

import http.client
import re
import time
from collections.abc import Iterable, Sequence
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing
from itertools import count
from statistics import median

import click

from benchmarks.servers import Server
from benchmarks.workload import Request

_MATCHED = re.compile(rb'numberOfRecordsMatched="(\d+)"')


def ask(server: Server, request: Request) -> bytes:
    """The whole reply. A failure of any kind ends the benchmark."""
    headers = {
        "Content-Type": "application/xml",
        "Accept": "text/html" if request.page else "application/xml",
    }
    with closing(http.client.HTTPConnection("127.0.0.1", server.port, timeout=600)) as connection:
        connection.request(
            "POST" if request.body else "GET", request.path(server), request.body or None, headers
        )
        reply = connection.getresponse()
        content = reply.read()
    if reply.status != 200 or not (request.service or _MATCHED.search(content, 0, 5000)):
        raise click.ClickException(f"{request} was answered {reply.status}: {content[:2000]!r}")
    return content


def measure(server: Server, requests: Iterable[Request]) -> tuple[float, list[int]]:
    """The median in milliseconds, one at a time, and each CSW request's number of hits."""
    times: list[float] = []
    hits: list[int] = []
    for request in requests:
        began = time.perf_counter()
        content = ask(server, request)
        times.append(time.perf_counter() - began)
        hits += map(int, _MATCHED.findall(content, 0, 5000))
    return median(times) * 1000, hits


def rate(server: Server, requests: Sequence[Request], clients: int, seconds: float) -> float:
    """Replies a second, with each client asking again as soon as it is answered."""
    numbers, began = count(), time.perf_counter()

    def client(_: int) -> int:
        done = 0
        while time.perf_counter() - began < seconds:
            ask(server, requests[next(numbers) % len(requests)])
            done += 1
        return done

    with ThreadPoolExecutor(clients) as pool:
        return sum(pool.map(client, range(clients))) / (time.perf_counter() - began)


def head(*names: str) -> None:
    row(*names)
    print("|" + "---|" * len(names), flush=True)


def row(*cells: str) -> None:
    print(f"| {' | '.join(cells)} |", flush=True)


def figure(value: float, unit: str = "") -> str:
    return f"{value:,.{0 if value >= 100 else 1 if value >= 2 else 2}f}{unit}"


def verdict(target: str, met: bool) -> str:
    return target if met else f"{target}: **missed**"
