"""The Metadata Exchange Format: records with their privileges, categories and files, in a ZIP archive."""

from jeeves.catalog.mef.exporter import Exporter, file_name, write_backup
from jeeves.catalog.mef.info import Format, Info

__all__ = ["Exporter", "Format", "Info", "file_name", "write_backup"]
