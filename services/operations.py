"""Readiness and Prometheus metrics."""

import tempfile
from collections.abc import Iterable, Iterator
from itertools import accumulate
from typing import Any

from werkzeug import Response

from jeeves.context import Context
from jeeves.dispatch import Params, Service
from jeeves.errors import ServiceNotAllowed, Unavailable
from jeeves.harvest import Outcome, Status
from jeeves.monitoring import BUCKETS
from jeeves.search import EVERYTHING
from jeeves.site import Site

_Sample = tuple[str, dict[str, Any], float]  # a suffix of the name, labels and a value


class Ready(Service):
    """Succeeds while the database answers and the home can be written."""

    def run(self, request: Params, context: Context) -> Response:
        context.site.settings.current()
        try:
            with tempfile.TemporaryFile(dir=context.site.scratch, buffering=0) as file:
                file.write(b"ready")
        except OSError as error:
            raise Unavailable(f"The home cannot be written: {error.strerror}") from None
        return Response("ready\n", content_type="text/plain")


class Metrics(Service):
    """For Administrators and the intranet."""

    def run(self, request: Params, context: Context) -> Response:
        if not (context.viewer.is_administrator or context.viewer.intranet):
            raise ServiceNotAllowed(subject=context.service)
        counts, site = dict(context.http.environ["jeeves.monitor"].counts()), context.site
        records = site.catalog(site.users.first_administrator().viewer()).search(EVERYTHING).total
        nodes = list(_nodes(site))
        families: list[tuple[str, str, str, Iterable[_Sample]]] = [
            ("requests_total", "counter", "Requests answered.", _requests(counts)),
            ("request_seconds", "histogram", "Time until the reply begins.", _times(counts)),
            ("records", "gauge", "Records in the catalogue.", [("", {}, records)]),
        ]
        for name, about in _OF_NODES.items():
            gauges: list[_Sample] = [("", {"node": id}, values[name]) for id, values in nodes]
            families.append((f"harvest_{name}", "gauge", about, gauges))
        lines = []
        for name, kind, about, samples in families:
            lines += [f"# HELP jeeves_{name} {about}", f"# TYPE jeeves_{name} {kind}"]
            lines += (f"jeeves_{name}{suffix}{_labels(labels)} {value}" for suffix, labels, value in samples)
        return Response("\n".join([*lines, ""]), content_type="text/plain; version=0.0.4; charset=utf-8")


_OF_NODES = {
    "running": "1 while a run of the node is queued or running.",
    "active": "1 if the node is on its schedule.",
    "failed": "1 if the node's last run failed.",
    "failures": "Entries that failed in the node's last run.",
    "held": "Removals that the node's last run held.",
}


def _nodes(site: Site) -> Iterator[tuple[int, dict[str, int]]]:
    reports = site.harvests.reports
    for node in site.harvests.nodes.all():
        last = reports.last(node.id)
        ended = (
            (last.status is Status.FAILED, last.failures, last.counts[Outcome.HELD]) if last else (0, 0, 0)
        )
        values = (reports.under_way(node.id) is not None, node.active, *ended)
        yield node.id, dict(zip(_OF_NODES, map(int, values), strict=True))


def _requests(counts: dict[str, dict[str, float]]) -> Iterator[_Sample]:
    for process, own in counts.items():
        for key, count in sorted(own.items()):
            if key.startswith("requests "):
                service, _, status = key.removeprefix("requests ").rpartition(" ")
                yield "", {"process": process, "service": service, "status": status}, count


def _times(counts: dict[str, dict[str, float]]) -> Iterator[_Sample]:
    for process, own in counts.items():
        totals = list(accumulate(own.get(f"bucket {number}", 0) for number in range(len(BUCKETS) + 1)))
        for bound, total in zip((*BUCKETS, "+Inf"), totals, strict=True):
            yield "_bucket", {"process": process, "le": bound}, total
        yield "_sum", {"process": process}, own.get("microseconds", 0) / 1e6
        yield "_count", {"process": process}, totals[-1]


def _labels(labels: dict[str, object]) -> str:
    quoted = (
        str(value).replace("\\", "\\\\").replace('"', '\\"').replace("\n", "\\n") for value in labels.values()
    )
    pairs = ",".join(f'{name}="{value}"' for name, value in zip(labels, quoted, strict=True))
    return f"{{{pairs}}}" if pairs else ""
