import threading

import pytest

from jeeves.search.entry import for_index
from jeeves.upkeep.check import check, reindex
from tests.support.servers import PROJECT, jeeves


def damage(site, fault):
    with site.store.transaction():
        site.store.sql(fault) if isinstance(fault, str) else fault(site.store)


@pytest.mark.both_databases
def test_each_kind_of_drift_is_found_and_repaired(stocked, client):
    faults = {
        "DELETE FROM record_term WHERE record = 1": "terms",
        "INSERT INTO record_term SELECT min(id), 99 FROM term": "do not exist",
        "DELETE FROM term WHERE label = 'Trees'": "terms",
        "DELETE FROM record_box": "boxes",
        "INSERT INTO record_date VALUES (1, 0, '2001', '2002')": "dates",
        "DELETE FROM record_text WHERE record = 1": "text",
        "UPDATE record_text SET text = terms": "damaged",
        "UPDATE document SET card = data WHERE record = 1": "fields",
        "UPDATE record SET public = 1": "public flag",
        "UPDATE record SET title_key = 'x'": "sort keys",
        "DELETE FROM word WHERE text = 'marsh'": "word list",
        lambda store: store.forget_all_words(): "word index",
        lambda store: store.index_words([(99, for_index("a\fb\fc\fstray"))]): "word index",
    }
    if stocked.store.name == "sqlite":
        faults["DELETE FROM box_tree"] = "spatial index"
    for fault, named in faults.items():
        damage(stocked, fault)
        assert named in " ".join(finding.text for finding in check(stocked) if finding.repairable), fault
        assert reindex(stocked)[1] == list(check(stocked)) == [], fault
        assert client.found() == client.found(any="forets", themekey="trees", bbox="0,0,9,9") == ["a"], fault


@pytest.mark.both_databases
def test_searches_see_the_old_index_until_the_new_one_is_whole(stocked, client, monkeypatch):
    damage(stocked, "DELETE FROM word WHERE text = 'marsh'")
    seen, forget = [], stocked.store.forget_all_words

    def forget_then_search():
        forget()
        thread = threading.Thread(target=lambda: seen.append(client.found(any="forets")))
        thread.start()
        thread.join()

    monkeypatch.setattr(stocked.store, "forget_all_words", forget_then_search)
    reindex(stocked)
    assert seen == [["a"]]


def test_lost_files_and_documents_are_named_and_are_beyond_a_reindex(stocked):
    new, old = (stocked.files.path(stocked.files.put(content).digest) for content in (b"new", b"\0old"))
    new.write_bytes(b"changed")
    old.unlink()
    damage(stocked, "UPDATE document SET data = card WHERE record = 2")
    checked = jeeves(stocked.home, "check")
    assert (checked.returncode, checked.stdout) == (1, "2 records checked, 3 differences\n")
    for text in (
        "(new.bin of record 1): its bytes have changed",
        "(of an old version): No such",
        "record 2 (b): its doc",
    ):
        assert text in checked.stderr
    repaired = jeeves(stocked.home, "reindex")
    assert (repaired.returncode, repaired.stdout) == (1, "2 records read, 0 indexed again, 1 failed\n")


def test_another_process_finds_no_fault_in_what_one_imported(tmp_path):
    home = tmp_path / "home"
    assert jeeves(home, "import", PROJECT / "jeeves/samples", PYTHONHASHSEED="1").returncode == 0
    checked = jeeves(home, "check", PYTHONHASHSEED="2")
    assert checked.returncode == 0, checked.stderr
