"""What the libraries alone can do on this machine: nothing built on them can be quicker."""

import sqlite3
import time
from pathlib import Path
from statistics import median

from lxml import etree

from benchmarks.timing import figure, head, row
from benchmarks.workload import Workload


def floors(folder: Path, load: Workload) -> None:
    texts, parsing = [], 0.0
    for path in sorted(folder.iterdir()):
        content, began = path.read_bytes(), time.perf_counter()
        root = etree.fromstring(content)
        parsing += time.perf_counter() - began
        texts.append((" ".join(" ".join(root.itertext()).split()),))
    database = sqlite3.connect("")
    database.execute("CREATE VIRTUAL TABLE words USING fts5(text)")
    began = time.perf_counter()
    with database:
        database.executemany("INSERT INTO words VALUES (?)", texts)
    indexing, searches = time.perf_counter() - began, []
    for _ in range(41):
        word, began = (load.word(),), time.perf_counter()
        database.execute("SELECT count(*) FROM words(?)", word).fetchall()
        database.execute("SELECT rowid FROM words(?) ORDER BY rank LIMIT 10", word).fetchall()
        searches.append(time.perf_counter() - began)
    database.close()
    head("Floor, on one core", "")
    row("lxml parses, and does nothing else", figure(len(texts) / parsing, " a second"))
    row("FTS5 indexes text that is ready", figure(len(texts) / indexing, " a second"))
    row("FTS5 counts a word and ranks the top ten", figure(median(searches) * 1000, " ms"))
    print()
