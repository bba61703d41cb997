"""HTTP to XML and back: the service table, profiles, SOAP, stylesheets, errors and localisation."""

from jeeves.dispatch.config import Config, load_config
from jeeves.dispatch.dispatcher import Dispatcher
from jeeves.dispatch.exchange import Exchange
from jeeves.dispatch.faults import error_document
from jeeves.dispatch.params import Params, Upload
from jeeves.dispatch.results import Download, Result, Streamed
from jeeves.dispatch.service import Service
from jeeves.dispatch.strings import Strings

__all__ = [
    "Config",
    "Dispatcher",
    "Download",
    "Exchange",
    "Params",
    "Result",
    "Service",
    "Streamed",
    "Strings",
    "Upload",
    "error_document",
    "load_config",
]
