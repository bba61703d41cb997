"""Runs the passes inside a server or a worker."""

import threading

from jeeves.background import Chore
from jeeves.errors import SetupError
from jeeves.harvest.lists.letters import mail_report
from jeeves.harvest.lists.log import LogReport
from jeeves.harvest.lists.passes import Passes
from jeeves.site import Site

_MAILING_TIME = 10  # seconds that a stopping process waits for a mail


class PassChore(Chore):
    name = "harvestlist-passes"
    every = 5

    def __init__(self, site: Site) -> None:
        super().__init__(site)
        self._passes = Passes(site, site.harvests)
        self._mailing: threading.Thread | None = None
        self._fault = ""

    def tick(self) -> None:
        try:
            report, self._fault = self._passes.tick(), ""
        except SetupError as error:
            told, self._fault = self._fault, str(error)
            if told == self._fault:  # once in the log is enough
                return
            raise
        if report:
            self._mailing = threading.Thread(target=self._mail, args=(report,), name="pass-mail", daemon=True)
            self._mailing.start()

    def close(self) -> None:
        if self._mailing:
            self._mailing.join(_MAILING_TIME)
        self._passes.leave()

    def _mail(self, report: LogReport) -> None:
        try:
            mail_report(self.site, report)
        finally:
            self.site.store.close()
