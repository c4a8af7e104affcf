"""The routes of a stored conversation."""

from http import HTTPStatus
from typing import Any, NotRequired, TypedDict

from flask import Response

from assistant.documents import sketch_shapes
from assistant.i18n import Phrase, translator
from assistant.interview.view import ReviewSection
from assistant.services import Refusal
from assistant.services.consultations import Key
from assistant.services.paperwork import Wanted
from assistant.services.photos import with_photos
from assistant.services.refusals import invalid, no_such_item
from assistant.services.standing import acknowledgement
from assistant.services.states import Consultation, NewState, State, WholeState, transcript_entries
from assistant.web.api.fields import Pick
from assistant.web.api.operations import PDF, Routes
from assistant.web.context import request_language, services
from assistant.web.replies import json_reply, pdf_reply

routes = Routes("consultations", "/api/v1/consultations", "A stored conversation.")


class Review(TypedDict):
    sections: list[ReviewSection]


class Shape(TypedDict):
    tag: str
    attributes: dict[str, Any]
    text: NotRequired[str]


class Sketch(TypedDict):
    width: float
    height: float
    title: str
    shapes: list[Shape]


def _state(consultation: Consultation, status: int = 200, **more: Any) -> Response:
    return json_reply({**services().states.of(consultation), **more}, status)


def _about(key: Key, given: dict[str, Any]) -> Consultation:
    consultation = services().consultations.get(key)
    try:
        conversation = consultation.conversation.at(
            given.get("item") or consultation.conversation.current
        )
    except KeyError:
        raise no_such_item() from None
    return consultation._replace(conversation=conversation)


@routes.add("POST", "", body="StartRequest", reply=NewState, status=201, refusals=(503,))
def start_consultation(given: dict[str, Any]) -> Response:
    """Start a consultation

    Only this reply carries its `token`.
    """
    language = given.get("language") or request_language()
    consultation, token, turns = services().consultations.start(language, given.get("form"))
    return _state(consultation, 201, token=token, transcript=transcript_entries(turns))


@routes.add("GET", "/<id>", reply=WholeState)
def get_consultation(key: Key) -> Response:
    """Get the state, with the transcript"""
    consultation, turns = services().consultations.get_with_transcript(key)
    return _state(consultation, transcript=transcript_entries(turns))


@routes.add("PATCH", "/<id>", body="ChangeRequest", reply=State, refusals=(409,))
def change_consultation(key: Key, given: dict[str, Any]) -> Response:
    """Change answers, the current item, the language or the form

    Null clears an answer. After submission only the language may change. Sent alone under the
    open question's `field`, the `value` of any of its choices picks that choice.
    """
    if isinstance(pick := given.get("answers"), Pick):
        picked = services().consultations.pick(key, pick.field, pick.value)
        if picked is None:
            raise invalid(pick.errors)
        return _state(picked)
    return _state(services().consultations.change(key, **{"answers": {}, **given}))


@routes.add("DELETE", "/<id>", reply=None, status=204)
def erase_consultation(key: Key) -> Response:
    """Erase it, with everything that is kept about it"""
    services().consultations.erase(key)
    return Response(status=204)


@routes.add("POST", "/<id>/items", body="ItemRequest", reply=State, refusals=(409,))
def add_item(key: Key, given: dict[str, Any]) -> Response:
    """Add an item, and make it the current one

    With `copy_of`, it starts from that item's answers.
    """
    answers, original = given.get("answers", {}), given.get("copy_of")
    return _state(services().consultations.add_item(key, answers, original))


@routes.add("DELETE", "/<id>/items/<item>", reply=State, refusals=(409,))
def remove_item(key: Key, item: str) -> Response:
    """Remove an item

    Removing the only one leaves a blank item.
    """
    return _state(services().consultations.remove_item(key, item))


@routes.add("POST", "/<id>/messages", body="MessageRequest", reply=State)
def send_message(key: Key, given: dict[str, Any]) -> Response:
    """Send what the customer typed

    A message sent again with the same `message_id` counts once. After submission it goes to
    staff, and changes no answer.
    """
    text, message_id = given["text"], given.get("message_id") or None
    consultation = services().consultations.take_message(
        key, text, message_id, given.get("language")
    )
    if consultation.snapshot is None:
        return _state(consultation)
    record = consultation.record
    return _state(consultation, reply=acknowledgement(record, translator(record.language)))


@routes.add("GET", "/<id>/review", query="ItemQuery", reply=Review)
def review_answers(key: Key, given: dict[str, Any]) -> Response:
    """List the answers by section, for review"""
    conversation = _about(key, given).conversation
    return json_reply({"sections": services().interviewer.review(conversation)})


@routes.add("POST", "/<id>/edit", body="EditRequest", reply=State, refusals=(409,))
def edit_answer(key: Key, given: dict[str, Any]) -> Response:
    """Ask one field's question again"""
    return _state(services().consultations.ask_again(key, given["field"]))


@routes.add("POST", "/<id>/submit", body="SubmitRequest", reply=State)
def submit_consultation(key: Key, given: dict[str, Any]) -> Response:
    """Send it to the seller

    A second call changes nothing.
    """
    return _state(services().consultations.submit(key, given.get("language")))


@routes.add("GET", "/<id>/documents/<form>", query="DocumentQuery", reply=PDF)
def download_form(key: Key, form: str, given: dict[str, Any]) -> Response:
    """Get a filled form

    `item=all` gives every item, behind a summary page. After submission it shows
    what was submitted, whatever has changed since.
    """
    consultation = services().consultations.get(key)
    record, printouts = consultation.record, services().printouts
    has_photos = given.pop("photos", False)
    wanted = Wanted(form, **{"language": record.language, **given})
    if consultation.snapshot:
        printout = printouts.as_submitted(wanted, record, consultation.snapshot)
    else:
        # The staff's choice and its reason are theirs to send.
        printout = printouts.as_it_stands(wanted, record._replace(choices={}))
    return pdf_reply(with_photos(printout, services().keeping, record) if has_photos else printout)


@routes.add("GET", "/<id>/quotation", query="LanguageQuery", reply=PDF)
def download_quotation(key: Key, given: dict[str, Any]) -> Response:
    """Get the last quotation that staff sent"""
    name, data = services().consultations.quotation_pdf(key, given.get("language"))
    response = Response(data, content_type=PDF)
    response.headers.set("Content-Disposition", "attachment", filename=name)
    return response


@routes.add("GET", "/<id>/sketches/<line>", query="ItemQuery", reply=Sketch)
def get_sketch(key: Key, line: str, given: dict[str, Any]) -> Response:
    """Get one result's dimensioned sketch, as SVG elements"""
    consultation = _about(key, given)
    outcome = services().states.outcome(consultation)
    reports = filter(None, (outcome.report, outcome.selection))
    _, colour = translator(consultation.record.language), services().seller.colour
    for result in (result for report in reports for result in report["results"]):
        if result["line"] == line and (sketch := sketch_shapes(result, _, colour)):
            return json_reply(sketch)
    phrase = Phrase("There is no sketch of that product line in this selection.")
    raise Refusal(HTTPStatus.NOT_FOUND, "no_sketch", phrase)
