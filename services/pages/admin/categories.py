"""The form of a category."""

from jeeves.context import Context
from jeeves.dispatch import Params
from jeeves.xml import Element
from services import categories
from services.pages.admin.forms import Submit, delegate


class Save(Submit):
    page = categories.Get

    def submit(self, request: Params, context: Context) -> Element:
        return delegate(categories.Update, request, context)
