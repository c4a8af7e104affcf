"""Answers and verdicts in, PDF out."""

from assistant.documents.document import Document, Photo, StaffChoice
from assistant.documents.layouts import DEFAULT_FORM, form_fields, form_ids, form_title
from assistant.documents.quotation import Offer
from assistant.documents.rendering import PAPERS, render, render_all, render_quotation
from assistant.documents.seller import Seller
from assistant.documents.sketch import sketch_shapes

__all__ = [
    "DEFAULT_FORM",
    "PAPERS",
    "Document",
    "Offer",
    "Photo",
    "Seller",
    "StaffChoice",
    "form_fields",
    "form_ids",
    "form_title",
    "render",
    "render_all",
    "render_quotation",
    "sketch_shapes",
]
