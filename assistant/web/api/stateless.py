"""The routes that store nothing."""

from typing import Any, TypedDict

from flask import Response

from assistant.documents import form_title
from assistant.i18n import Translator, translator
from assistant.services.paperwork import Wanted, file_name
from assistant.services.parts import PartList, find_parts
from assistant.services.printouts import Printout
from assistant.services.readings import ReadingReport, read_text, report_file
from assistant.services.selections import require_selection
from assistant.text import fold
from assistant.web.api.operations import PDF, Routes
from assistant.web.context import request_language, services
from assistant.web.replies import json_reply, pdf_reply
from assistant.wording.report import SelectionReport

routes = Routes("tools", "/api/v1", "These store nothing.")


class Machine(TypedDict):
    id: str
    name: str


class MachineList(TypedDict):
    machines: list[Machine]


class Form(TypedDict):
    id: str
    title: str


class FormList(TypedDict):
    forms: list[Form]


def _translator(given: dict[str, Any]) -> Translator:
    return translator(given.get("language") or request_language())


@routes.add("POST", "/selections", body="SelectionRequest", reply=SelectionReport)
def select_couplings(given: dict[str, Any]) -> Response:
    """Select a size in each product line"""
    content = services().content
    answers = content.vocabulary.active(given.get("answers", {}))
    lines = given.get("lines", ())
    selection = require_selection(content, answers, _translator(given), lines)
    return json_reply(services().pricing.public_selection(selection, _translator(given)))


@routes.add(
    "POST",
    "/readings",
    body="ReadingRequest",
    upload="FileRequest",
    reply=ReadingReport,
    refusals=(503,),
)
def read_answers(given: dict[str, Any]) -> Response:
    """Read answers from free text, or from a file

    Whatever comes from a picture is a doubt, never an answer.
    """
    reader, vocabulary = services().interviewer.reader, services().content.vocabulary
    if "file" in given:
        _ = _translator(given)
        found = services().files.read_upload(given["file"].stream, _.language)
        return json_reply(report_file(reader, vocabulary, found, _))
    return json_reply(read_text(reader, vocabulary, given["text"], _translator(given)))


@routes.add("POST", "/documents/<form>", body="DocumentRequest", reply=PDF, refusals=(404,))
def fill_form(form: str, given: dict[str, Any]) -> Response:
    """Fill a form from a set of answers"""
    answers, estimates = given.pop("answers", {}), given.pop("estimates", ())
    wanted = Wanted(form, **{"language": request_language(), **given})
    document = services().paperwork.from_answers(wanted, answers, estimates)
    return pdf_reply(Printout([document], file_name(document)))


@routes.add("GET", "/machines", query="MachineQuery", reply=MachineList)
def list_machines(given: dict[str, Any]) -> Response:
    """Search the driven machines, best match first

    Without `q` it lists them all, the common ones first.
    """
    language = _translator(given).language
    if query := given.get("q"):
        machines = services().interviewer.reader.search_machines(query, language)
    else:
        machines = sorted(
            services().content.machines.values(),
            key=lambda machine: (not machine.common, fold(machine.names[language])),
        )
    return json_reply({"machines": [{"id": m.id, "name": m.names[language]} for m in machines]})


@routes.add("GET", "/parts", query="PartQuery", reply=PartList)
def list_parts(given: dict[str, Any]) -> Response:
    """Find catalog sizes by their code, or by their measurements

    Give `q`, or else `family` and `outside_diameter` in mm, with `hub_length` if it is known.
    """
    found = find_parts(services().content, given, _translator(given))
    return json_reply(
        {"parts": services().pricing.public_parts(found["parts"], _translator(given))}
    )


@routes.add("GET", "/forms", query="LanguageQuery", reply=FormList)
def list_forms(given: dict[str, Any]) -> Response:
    """List the forms on offer"""
    _ = _translator(given)
    forms = services().paperwork.forms
    return json_reply({"forms": [{"id": form, "title": form_title(form, _)} for form in forms]})
