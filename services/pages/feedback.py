"""The feedback form."""

from jeeves.catalog import Record, feedback
from jeeves.context import Context
from jeeves.dispatch import Params, Service
from jeeves.xml import E, Element


class Form(Service):
    """What the form starts with: the record that it is about, and what is known of the sender."""

    def run(self, request: Params, context: Context) -> Element:
        record, user = _subject(request, context), context.user
        return E.form(
            record and E.record(context.site.records.card(record.id).title or record.uuid, uuid=record.uuid),
            user and [E.name(user.name), E.surname(user.surname), E.email(user.email)],
            user and E.organisation(user.organisation),
        )


class Send(Service):
    """Mail a message to the site."""

    atomic = False

    def run(self, request: Params, context: Context) -> Element:
        letter = feedback.Letter(
            request.text("name"), request.text("email"), request.text("org", ""), request.text("comments")
        )
        record = _subject(request, context)
        feedback.send(
            context.site, letter, context.service_url("metadata.show", uuid=record.uuid) if record else ""
        )
        return E.ok()


def _subject(request: Params, context: Context) -> Record | None:
    uuid = request.text("uuid", "")
    return context.catalog.find(uuid) if uuid else None
