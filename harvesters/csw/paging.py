"""Walks a listing page by page, and believes nothing that the server says about its paging."""

from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace

from harvesters.csw.replies import Page
from harvesters.csw.server import LoginRefused, Question, Server
from jeeves.errors import BadServerCertificate, BadServerResponse, LimitExceeded
from jeeves.net import Unreachable

_FAILURES_IN_A_ROW = 8  # single records, after which the rest of the listing is given up
_SLOW_PAGE = 10  # a larger page that gets no answer may have been too much for the server


class Walk:
    """One pass. `wary` steps by the records received alone, whatever `nextRecord` says."""

    def __init__(self, server: Server, question: Question, size: int, wary: bool) -> None:
        self.question, self._server, self._size, self._wary = question, server, size, wary
        self.totals: list[int] = []  # as each page announced it
        self.failures: list[tuple[int, Exception]] = []  # by position
        self.broken_off = ""  # why it ended before the announced total
        self.is_one_page = False

    def __iter__(self) -> Iterator[tuple[int, Page]]:
        """Each page with its position. The next is fetched while the caller works on this one."""
        pages = self._pages()
        with ThreadPoolExecutor(1, thread_name_prefix="csw-pages") as pool:
            coming = pool.submit(next, pages, None)
            while found := coming.result():
                coming = pool.submit(next, pages, None)
                yield found

    def _pages(self) -> Iterator[tuple[int, Page]]:
        position, size, in_a_row, previous = 1, self._size, 0, None
        while not self.totals or position <= self.totals[-1]:
            try:
                page = self._page(position, size)
            except (BadServerResponse, LimitExceeded) as error:
                if _is_final(error, size):
                    raise
                if size > 1:  # close in on the record that the server cannot give
                    size = max(size // 4, 1)
                    continue
                self.failures.append((position, error))
                position, in_a_row = position + 1, in_a_row + 1
                if in_a_row == _FAILURES_IN_A_ROW:
                    self.broken_off = f"the server failed at {in_a_row} records in a row: {error}"
                    return
                continue
            self.totals += [] if page.matched is None else [page.matched]
            self.is_one_page = position == 1 and not page.next and page.matched == len(page.records)
            yield position, page
            repeats = page.records == previous
            step = self._step(page, position, size, repeats)
            if not step:
                if page.matched is not None and position <= page.matched:
                    fault = "repeats the page before" if page.records else "is empty"
                    self.broken_off = f"the page at {position} of {page.matched} {fault}"
                return
            position, size, in_a_row, previous = position + step, min(size * 2, self._size), 0, page.records

    def _page(self, position: int, size: int) -> Page:
        try:
            return self._server.page(self.question, position, size)
        except BadServerResponse as error:
            if position > 1 or not self.question.ordered or _is_final(error, 1):
                raise
        unordered = replace(self.question, ordered=False)
        page = self._server.page(unordered, position, size)
        self.question = unordered
        return page

    def _step(self, page: Page, position: int, size: int, repeats: bool) -> int:
        """How far on the next page begins; 0 if there is none."""
        received = 0 if repeats else len(page.records)
        said = (page.next or 0) - position
        if page.matched is None and (page.next == 0 or not received):
            return 0
        # A server may count records that it then leaves out of the page.
        if received < said <= size and not (self._wary and received):
            return said
        return received


def _is_final(error: Exception, size: int) -> bool:
    silent = isinstance(error, Unreachable) and size <= _SLOW_PAGE
    return silent or isinstance(error, LoginRefused | BadServerCertificate)
