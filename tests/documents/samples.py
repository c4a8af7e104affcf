"""Drives to print, and ways to read a PDF back."""

import datetime
import io

from pypdf import PdfReader

from assistant.documents import Document, Seller, render
from assistant.i18n import translator
from assistant.sizing import select

SELLER = Seller(name="Example Transmissões", email="vendas@example.com", website="example.com")
DATE = datetime.date(2026, 3, 9)


def mm(value):
    return {"value": value, "unit": "mm"}


PUMP = {
    "company": "Example Saneamento",
    "contact_name": "Manutenção",
    "email": "compras@example.com",
    "equipment_tag": "P-101A",
    "quantity": 2,
    "driver": "electric_motor",
    "driven": "centrifugal_pump",
    "power": {"value": 50, "unit": "cv"},
    "speed": 1770,
    "driver_shaft": mm(55),
    "driven_shaft": mm(42),
    "shaft_gap": mm(140),
    "hours_per_day": 24,
    "starts_per_hour": 2,
    "comments": "Outdoor installation.",
}


def every_answer(content, longest=False):
    """An answer to each field, all different where the kind allows."""
    answers = {}
    for number, (name, field) in enumerate(content.vocabulary.items(), 11):
        if field.choices:
            answers[name] = field.choices[-1].value
        elif field.kind == "boolean":
            answers[name] = True
        elif field.kind == "quantity":
            answers[name] = {"value": number + 0.5, "unit": field.units[0]}
        elif field.kind in ("number", "integer"):
            answers[name] = int(min(number, field.maximum))
        elif longest:
            answers[name] = (f"texto{number} longo " * 1000)[: int(field.maximum)].strip()
        else:
            answers[name] = f"texto{number}x"
    return answers


def document_for(content, form, answers, language="en", lines=(), **options):
    active = content.vocabulary.active(answers)
    selection = select(content, active, translator(language), lines)
    return Document(form, language, active, selection, DATE, **{"reference": "AC-0042"} | options)


def read(content, document, seller=SELLER):
    return PdfReader(io.BytesIO(render(content, document, seller)), strict=True)


def text_of(reader):
    return "\n".join(page.extract_text() for page in reader.pages)


def printed(content, form, answers, language="en", **options):
    """The document's text, with each run of white space as one space."""
    document = document_for(content, form, answers, language, **options)
    return " ".join(text_of(read(content, document)).split())


def quantity(value, unit):
    return {"value": value, "unit": unit}


# A drive that every maker can size, with all that an engineer might require of it.
DEMANDING = PUMP | {
    "phone": "+55 11 5555-0100",
    "motor_frame": "200L",
    "speed": 3560,
    "shaft_gap": mm(140),
    "service_factor": 2,
    "ambient_temperature": quantity(45, "C"),
    "environment": "maresia",
    "area_classification": "Zona 2, IIA T3",
    "specification": "api_610",
    "balance_class": "iso_2_5",
    "coupling_position": "direct",
    "variable_speed": True,
    "max_speed": 3600,
    "sleeve_bearings": True,
    "puller_holes": True,
    "mounting": "horizontal",
    "driver_hub_finish": "pilot",
    "driven_fit": "interference",
    "driven_shaft_length": mm(82),
    "tapered_shaft": "driven",
    "taper_diameter": mm(42),
    "taper_v": mm(54),
    "taper_ratio": "1:10",
    "taper_across_flats": mm(36),
    "taper_across_corners": mm(41.6),
    "taper_keyway": "10 x 5",
    "max_outside_diameter": mm(300),
    "surface_treatment": "painted",
    "paint_standard": "N-2288",
    "installed_model": "Rotex 48",
    "needed_by": "20/03",
}
del DEMANDING["driver_shaft"]
