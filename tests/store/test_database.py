import threading

import pytest

from jeeves.errors import BadParameter, LimitExceeded, SetupError
from jeeves.store import MASK, Branch, Tree

pytestmark = pytest.mark.both_databases


def elsewhere(store, work):
    """On another connection."""
    found = []
    thread = threading.Thread(target=lambda: (found.append(work()), store.close()))
    thread.start()
    thread.join()
    return found[0]


def test_a_failed_transaction_changes_nothing_and_a_failed_part_only_itself(site):
    store = site.store
    with store.transaction():
        store.set_counter("kept", 1)
        with pytest.raises(KeyError), store.transaction():
            store.set_counter("part", 1)
            raise KeyError
    with pytest.raises(KeyError), store.transaction():
        store.set_counter("kept", 2)
        assert elsewhere(store, lambda: store.counter("kept")) == 1
        raise KeyError
    assert (store.counter("kept"), store.counter("part")) == (1, 0)


def test_a_snapshot_does_not_see_later_writes(site):
    with site.store.snapshot():
        before = site.groups.all()
        elsewhere(site.store, lambda: site.groups.create("new"))
        assert site.groups.all() == before
    assert len(site.groups.all()) == len(before) + 1


def test_writers_take_turns(site):
    def count():
        for _ in range(25):
            with site.store.transaction():
                site.store.take_ids("turns")
        site.store.close()

    threads = [threading.Thread(target=count) for _ in range(4)]
    for step in (threading.Thread.start, threading.Thread.join):
        for thread in threads:
            step(thread)
    assert site.store.counter("turns") == 100


def test_the_tree_keeps_order_repeats_and_any_text(site):
    tree, odd = Tree(site.store), "50% 'o' ? \\ 森"
    top = tree.add(2, Branch("node", odd, (Branch("k", "2"), Branch("k", "1", (Branch("deep", "x"),)))))
    tree.set(top, "a/b", "c")
    read = tree.read(top)
    assert (read.value, [k.value for k in read.all("k")], read.get("k/deep"), read.get("a/b")) == (
        odd,
        ["2", "1"],
        "x",
        "c",
    )
    tree.remove(top)
    assert not site.store.sql("SELECT 1 FROM setting WHERE id >= ?", (top,)).fetchall()


def test_a_setting_reaches_another_process_and_a_wrong_one_spoils_the_whole_change(site, make_site, database):
    other = make_site(database, site.home)
    assert other.settings.current().text("site/name") == "Jeeves Catalog"
    site.settings.update({"site/name": "Atlas"})
    with pytest.raises(BadParameter, match="server/port"):
        site.settings.update({"site/name": "Other", "server/port": "eighty"})
    assert other.settings.current().text("site/name") == "Atlas"


def test_a_secret_is_useless_without_the_key(site):
    site.settings.update({"proxy/password": "hush"})
    site.settings.update({"proxy/password": MASK})
    values = site.settings.current()
    assert (values.text("proxy/password"), values.shown()["proxy/password"]) == ("hush", MASK)
    assert not site.store.sql("SELECT 1 FROM setting WHERE value LIKE '%hush%'").fetchall()
    (site.home / "secret.key").write_text("another")
    with pytest.raises(SetupError, match="another key"):
        values.text("proxy/password")


def test_a_file_past_its_limit_leaves_nothing(site):
    with pytest.raises(LimitExceeded):
        site.files.put(b"12345", limit=4)
    assert list(site.files.folder.iterdir()) == []
