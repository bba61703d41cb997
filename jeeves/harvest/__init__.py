"""Nodes, their schedule, the one engine that compares and stores, and the reports of its runs."""

from jeeves.harvest.harvester import Entry, Harvested, Harvester, Known
from jeeves.harvest.harvests import Harvests
from jeeves.harvest.node import ICON, Node, Option
from jeeves.harvest.reports import Line, Outcome, Report, Status
from jeeves.harvest.run import Run

__all__ = [
    "ICON",
    "Entry",
    "Harvested",
    "Harvester",
    "Harvests",
    "Known",
    "Line",
    "Node",
    "Option",
    "Outcome",
    "Report",
    "Run",
    "Status",
]
