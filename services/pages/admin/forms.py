"""What the administrators' forms share: reading fields, keeping a typed password, and showing a refusal."""

from typing import ClassVar

from werkzeug.datastructures import MultiDict

from jeeves.context import Context
from jeeves.dispatch import Params, Service
from jeeves.dispatch.faults import error_document
from jeeves.dispatch.results import as_element
from jeeves.errors import BadParameter, JeevesError, SetupError
from jeeves.store import MASK
from jeeves.xml import E, Element, local_name


class Submit(Service):
    """Carries out a form. A refusal is answered with the form's page, which then holds an `error`."""

    atomic = False
    page: ClassVar[type[Service]]

    def run(self, request: Params, context: Context) -> Element:
        try:
            return self.submit(request, context)
        except JeevesError as error:
            response = self.shown(request, context)
            response.append(error_document(error))
            return response

    def submit(self, request: Params, context: Context) -> Element:
        raise NotImplementedError

    def shown(self, request: Params, context: Context) -> Element:
        return as_element(self.page({}).run(request, context))


def delegate(service: type[Service], request: Params, context: Context) -> Element:
    """Let the handler of an XML service do the work, in one transaction."""
    with context.transaction():
        return as_element(service({}).run(request, context))


class Fields:
    """A form's values by name, where a name may be a path.

    Of several the last counts, so that a checkbox can follow a hidden `false`.
    """

    def __init__(self, request: Params, context: Context) -> None:
        self._secrets = context.site.secrets
        self._sent = MultiDict(
            (child.get("name") or local_name(child), (child.text or "").strip())
            for child in request.element.iterchildren("*")
        )

    def all(self, name: str) -> list[str]:
        return self._sent.getlist(name)

    def text(self, name: str, default: str = "") -> str:
        return next(reversed(self.all(name)), default)

    def secret(self, name: str, default: str = "") -> str:
        """The mask if the stored one is to stay."""
        value, kept = self.text(name, default), self.text(f"kept/{name}")
        try:
            return self._secrets.reveal(kept) if kept and value == MASK else value
        except SetupError:
            raise BadParameter(name, reason="must be typed again") from None


def secret_field(name: str, value: str, context: Context) -> Element:
    """Shows as the mask. One that was typed but is not yet stored travels on, encrypted, in `kept`."""
    kept = None if value in ("", MASK) else context.site.secrets.hide(value)
    return E.param(value and MASK, name=name, kind="secret", kept=kept)


def repeated_password(request: Params, name: str) -> str:
    """A new password, which was typed twice. Empty if neither field is filled."""
    if request.text(name, "") != request.text("passwordAgain", ""):
        raise BadParameter("passwordAgain", reason="differs from the new password")
    if request.text(name, "") == MASK:
        raise BadParameter(name, reason="is the mask that stands for a password in replies")
    return request.text(name, "")
