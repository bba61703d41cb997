"""Removes a user, group or category so that no record is lost, and nothing points at what has gone.

It checks no rights. Each function returns how many records it changed.
"""

from jeeves.catalog.holdings import Holdings
from jeeves.catalog.reader import in_chunks
from jeeves.errors import OperationNotAllowed
from jeeves.store import Tree
from jeeves.viewer import RESERVED_GROUPS, Profile


def remove_user(site: Holdings, id: int) -> int:
    """Their records, past and present, pass to the first Administrator, and stay in their groups."""
    store = site.store
    with store.transaction():
        site.users.ensure_dispensable(site.users.require(id))
        heir = min(u.id for u in site.users.all() if u.profile is Profile.Administrator and u.id != id)
        owned = _ids(site, "SELECT id FROM record WHERE owner = ?", id)
        for chunk in in_chunks(owned):
            site.writer.amend(owners={r.id: (heir, r.owner_group) for r in site.records.get(chunk)})
        store.sql("UPDATE revision SET owner = ? WHERE owner = ?", (heir, id))
        store.sql("UPDATE user_group SET referrer = NULL WHERE referrer = ?", (id,))
        if site.settings.current().text("csw/contactId") == str(id):
            site.settings.update({"csw/contactId": ""})
        store.sql("DELETE FROM account WHERE id = ?", (id,))
    return len(owned)


def remove_group(site: Holdings, id: int) -> int:
    """Its records keep their owners and their other privileges."""
    store = site.store
    with store.transaction():
        group = site.groups.require(id)
        if id in RESERVED_GROUPS:
            raise OperationNotAllowed(f"The group {group.name} is reserved, and cannot be removed")
        query = "SELECT id FROM record WHERE owner_group = ? UNION SELECT record FROM privilege WHERE group_id = ?"
        concerned = _ids(site, query, id, id)
        for chunk in in_chunks(concerned):
            site.writer.amend(
                grants={
                    record: {other: held for other, held in grants.items() if other != id}
                    for record, grants in site.records.grants(chunk).items()
                },
                owners={r.id: (r.owner, None) for r in site.records.get(chunk) if r.owner_group == id},
            )
        store.sql("UPDATE revision SET owner_group = NULL WHERE owner_group = ?", (id,))
        _strike_from_nodes(site, "privileges", "group", id)
        store.sql("DELETE FROM user_group WHERE id = ?", (id,))
    return len(concerned)


def remove_category(site: Holdings, id: int) -> int:
    with site.store.transaction():
        site.categories.require(id)
        changed = _refile(site, id, keep=False)
        _strike_from_nodes(site, "categories", "category", id)
        site.store.sql("DELETE FROM category WHERE id = ?", (id,))
    return changed


def rename_category(site: Holdings, id: int, name: str) -> int:
    """Those who follow this site's changes know a category by its name, so to them the old one goes."""
    with site.store.transaction():
        if site.categories.require(id).name == name:
            return 0
        site.categories.rename(id, name)
        return _refile(site, id, keep=True)


def _refile(site: Holdings, category: int, keep: bool) -> int:
    filed = _ids(site, "SELECT record FROM record_category WHERE category = ?", category)
    for chunk in in_chunks(filed):
        site.writer.amend(
            categories={
                record: [other for other in held if keep or other != category]
                for record, held in site.records.categories(chunk).items()
            }
        )
    return len(filed)


def _strike_from_nodes(site: Holdings, parent: str, name: str, id: int) -> None:
    query = (
        "SELECT s.id FROM setting s JOIN setting p ON p.id = s.parent "
        "WHERE p.name = ? AND s.name = ? AND s.value = ?"
    )
    for branch in _ids(site, query, parent, name, str(id)):
        Tree(site.store).remove(branch)


def _ids(site: Holdings, query: str, *values: object) -> list[int]:
    return sorted(row[0] for row in site.store.sql(query, values))
