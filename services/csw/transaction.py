"""Transaction: inserts, updates and deletes, all of them or none."""

from collections import Counter
from collections.abc import Iterable, Sequence

from jeeves.catalog import Record
from jeeves.catalog.editing import Editing
from jeeves.catalog.record import PUBLIC
from jeeves.context import Context
from jeeves.dispatch import Params, Service
from jeeves.errors import BadParameter, Conflict, JeevesError, MissingParameter, OperationNotAllowed
from jeeves.schemas.convert import ElementSet
from jeeves.search import EVERYTHING
from jeeves.viewer import Profile
from jeeves.xml import E, Element, local_name, parse
from services.csw.forms import Form, OutputSchema
from services.csw.properties import read_changes
from services.csw.request import VERSION, CswRequest, reply, search, xml_constraint

_BRIEF = Form(OutputSchema.CSW, ElementSet.BRIEF)


class ActionFailed(JeevesError):
    """The subject is the action's handle, or else its name."""

    id, status = "action-failed", 400


class Transaction(Service):
    """Carry out each action in turn, within the caller's rights."""

    def run(self, request: Params, context: Context) -> Element:
        asked = CswRequest(request)
        asked.check(context)
        if context.viewer.user is None:
            raise OperationNotAllowed("Cannot process transaction: User not authenticated.")
        if context.viewer.profile < Profile.Editor:
            raise OperationNotAllowed("Cannot process transaction: only an Editor may change records.")
        if request.element.find("*") is None:
            raise MissingParameter("Insert, Update or Delete")
        actions = _Actions(context)
        for action in request.element.iterchildren("*"):
            actions.carry_out(action)
        summary = E(
            "csw:TransactionSummary",
            E("csw:totalInserted", actions.totals["insert"]),
            E("csw:totalUpdated", actions.totals["update"]),
            E("csw:totalDeleted", actions.totals["delete"]),
            requestId=asked.text("requestId") or None,
        )
        return reply("TransactionResponse", {"version": VERSION}, summary, actions.results)


class _Actions:
    def __init__(self, context: Context) -> None:
        self._context, self._editing = context, Editing(context.catalog, context.base_url)
        self.totals: Counter[str] = Counter()
        self.results: list[Element] = []

    def carry_out(self, action: Element) -> None:
        name = local_name(action).lower()
        method = {"insert": self._insert, "update": self._update, "delete": self._delete}.get(name)
        if method is None:
            raise BadParameter("Transaction", local_name(action), "is not Insert, Update or Delete")
        try:
            self.totals[name] += method(action)
        except (BadParameter, MissingParameter):
            raise
        except JeevesError as error:
            if error.status >= 500 and not isinstance(error, Conflict):
                raise
            locator = action.get("handle") or local_name(action)
            raise ActionFailed(f"{str(error).rstrip('.')}. Nothing was changed.", locator) from None

    def _insert(self, action: Element) -> int:
        context, documents = self._context, list(action.iterchildren("*"))
        if not documents:
            raise BadParameter("Insert", reason="holds no record")
        grants = PUBLIC if context.settings.flag("csw/metadataPublic") else None
        try:
            ids = [self._editing.insert(document, grants=grants).id for document in documents]
        except Conflict as error:
            raise Conflict(
                f'A record with the identifier "{error.subject}" already exists; use Update'
            ) from None
        briefs = map(parse, _BRIEF.write(context.catalog, ids))
        self.results.append(E("csw:InsertResult", briefs, handleRef=action.get("handle") or None))
        return len(ids)

    def _update(self, action: Element) -> int:
        parts = Params(action)
        properties, constraints = parts.elements("RecordProperty"), parts.elements("Constraint")
        documents = [part for part in action.iterchildren("*") if part not in (*properties, *constraints)]
        if len(documents) + bool(properties) != 1:
            raise BadParameter("Update", reason="takes either one record or RecordProperty elements")
        if properties:
            return self._set_properties(properties, self._matches(action))
        site, document = self._context.site, documents[0]
        identifier = site.schemas.detect(document).extract(document).identifier
        if not constraints:
            record = self._context.catalog.find(identifier) if identifier else None
            if record is None or record.kind != "n":
                raise BadParameter(
                    "Update", identifier, "is the identifier of no record; insert it, or add a Constraint"
                )
            records = [record]
        else:
            records = _one_of(site.records.get(self._matches(action)), identifier)
        for record in records:
            self._editing.update(record.id, document)
        return len(records)

    def _set_properties(self, properties: Iterable[Element], ids: Sequence[int]) -> int:
        site, changes = self._context.site, read_changes(properties)
        for id in ids:
            schema, root = site.schemas[self._editing.changeable(id).schema], site.records.root(id)
            try:
                schema.edit(root, changes)
            except BadParameter as error:
                raise BadParameter("RecordProperty", reason=f"cannot be set: {error}") from None
            self._editing.update(id, root)
        return len(ids)

    def _delete(self, action: Element) -> int:
        return len([self._editing.delete(id) for id in self._matches(action)])

    def _matches(self, action: Element) -> Sequence[int]:
        """An absent or empty constraint is a mistake, and never means every record."""
        constraints = Params(action).elements("Constraint")
        if len(constraints) > 1:
            raise BadParameter("Constraint", reason="must be given once")
        query = xml_constraint(constraints[0], self._context.site.limits) if constraints else None
        if query is None or query == EVERYTHING:
            raise MissingParameter("Constraint")
        return search(self._context, query).page().ids


def _one_of(matches: list[Record], identifier: str) -> list[Record]:
    """One document replaces one record: among several, that of its own identifier."""
    if len(matches) < 2:
        return matches
    if own := [record for record in matches if record.uuid == identifier]:
        return own
    raise BadParameter(
        "Constraint", reason=f"matches {len(matches)} records, and a whole record can replace only one"
    )
