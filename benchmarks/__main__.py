"""python -m benchmarks: prints the tables of docs/performance.md."""

import compileall
import os
import platform
import shutil
import tarfile
import tempfile
from pathlib import Path

import click

from benchmarks.compare import compare
from benchmarks.floors import floors
from benchmarks.scale import scale
from benchmarks.servers import PROJECT, Pycsw
from benchmarks.workload import Workload


@click.command()
@click.argument("records", type=click.Path(exists=True, path_type=Path))
@click.option("--workers", default=2, show_default=True, help="gunicorn workers, on both sides.")
@click.option("--scale", "times", default=0, metavar="N", help="Also measure at N times as many records.")
@click.option("--postgres", default="", metavar="URL", help="An empty database, to scale on PostgreSQL too.")
@click.option(
    "--keep", type=click.Path(path_type=Path), help="Keep pycsw's loaded database here, and reuse it."
)
@click.option("--compare/--no-compare", "side_by_side", default=True, help="The table beside pycsw.")
def main(
    records: Path, workers: int, times: int, postgres: str, keep: Path | None, side_by_side: bool
) -> None:
    """Measure on RECORDS, a folder or tar archive of ISO 19139 files."""
    print(f"{_processor()}, {os.cpu_count()} cores, Python {platform.python_version()}, {workers} workers\n")
    for package in ("jeeves", "services", "harvesters"):  # as pip has done for pycsw, and does for users
        compileall.compile_dir(PROJECT / package, quiet=1)
    with tempfile.TemporaryDirectory(prefix="jeeves-benchmark-") as name:
        work = Path(name)
        folder = _flat_folder(records, work / "records")
        workload, peer = Workload(folder), Pycsw(keep.resolve() if keep else work / "pycsw", workers)
        text_search = None
        if side_by_side:
            text_search = compare(folder, workload, peer, work, workers)
            floors(folder, workload)
        for database in ([""] + [postgres] * bool(postgres)) if times > 1 else []:
            scale(folder, workload, times, database, work, workers, text_search)


def _flat_folder(records: Path, folder: Path) -> Path:
    folder.mkdir()
    if records.is_dir():
        for number, path in enumerate(sorted(records.rglob("*.[xX][mM][lL]"))):
            shutil.copy(path, folder / f"{number:07}.xml")
        return folder
    with tarfile.open(records, "r|*") as archive:
        for number, member in enumerate(archive):
            if member.name.lower().endswith(".xml") and (file := archive.extractfile(member)):
                (folder / f"{number:07}.xml").write_bytes(file.read())
    return folder


def _processor() -> str:
    lines = Path("/proc/cpuinfo").read_text().splitlines()
    return next(
        (line.partition(": ")[2] for line in lines if line.startswith("model name")), platform.machine()
    )


if __name__ == "__main__":
    main()
