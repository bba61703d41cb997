"""Metadata standards: detect, extract, validate, edit and convert."""

from jeeves.schemas.fields import Contact, Fields, Link, Period, Thumbnail, Translation
from jeeves.schemas.known import Schemas
from jeeves.schemas.schema import Problem, Schema, Validation

__all__ = [
    "Contact",
    "Fields",
    "Link",
    "Period",
    "Problem",
    "Schema",
    "Schemas",
    "Thumbnail",
    "Translation",
    "Validation",
]
