"""Answers and verdicts in, PDF out."""

from assistant.documents.document import Document, StaffChoice
from assistant.documents.layouts import DEFAULT_FORM, form_fields, form_ids, form_title
from assistant.documents.rendering import PAPERS, render, render_all
from assistant.documents.seller import Seller
from assistant.documents.sketch import sketch_shapes

__all__ = [
    "DEFAULT_FORM",
    "PAPERS",
    "Document",
    "Seller",
    "StaffChoice",
    "form_fields",
    "form_ids",
    "form_title",
    "render",
    "render_all",
    "sketch_shapes",
]
