"""Equipment lists."""

import io
from http import HTTPStatus

from flask import Blueprint, redirect, request, url_for
from flask.blueprints import BlueprintSetupState
from werkzeug import Response

from assistant.batch import FORMATS, LARGEST_FILE, MOST_ROWS, write_template
from assistant.i18n import Phrase
from assistant.services import Refusal, background
from assistant.services.desk import drafts, list_actions, lists
from assistant.services.desk.archives import zip_stream
from assistant.services.desk.list_worker import ListWorker
from assistant.store.list_jobs import Job
from assistant.web.context import services
from assistant.web.desk import pages
from assistant.web.desk.access import author
from assistant.web.desk.downloads import attachment
from assistant.web.desk.visit import desk_translator, first_language

blueprint = Blueprint("lists", __name__, url_prefix="/lists")
_CONTACT_FIELDS = ("company", "contact_name", "email", "phone")


@blueprint.record_once
def _add_worker(state: BlueprintSetupState) -> None:
    own = state.app.extensions["services"]
    own.background.add(background.Job("lists", ListWorker(own).step, pause_seconds=1))


@blueprint.route("", methods=["GET", "POST"])
def index() -> Response:
    if request.method != "POST":
        return _index_page()
    file = request.files.get("file")
    if file is None or not file.filename:
        return _index_page(Phrase("Choose a file first."))
    language = first_language(request.form.get("language"))
    job = lists.upload(services().database, file.stream, file.filename, language, author())
    return redirect(url_for(".page", job_id=job.id), HTTPStatus.SEE_OTHER)


@blueprint.get("/template.<any(csv, xlsx):kind>")
def template(kind: str) -> Response:
    _, file = desk_translator(), io.BytesIO()
    write_template(services().content, file, kind, _)
    return attachment([file.getvalue()], FORMATS[kind], _("equipment-list") + f".{kind}")


@blueprint.get("/<job_id>")
def page(job_id: str) -> Response:
    return _list_page(job_id)


@blueprint.get("/<job_id>/<any(summary, results):table>.<any(csv, xlsx):kind>")
def results(job_id: str, table: str, kind: str) -> Response:
    _, job = desk_translator(), lists.find(services().database, job_id, finished=True)
    if table == "summary":
        data = lists.result_file(services(), job, f"summary.{kind}")
        return attachment(data, FORMATS[kind], _name(job, kind))
    name = _("list-{number}-all-lines", number=str(job.number)) + f".{kind}"
    return attachment(lists.result_file(services(), job, kind), FORMATS[kind], name)


@blueprint.post("/<job_id>/machines")
def machines(job_id: str) -> Response:
    job = lists.find(services().database, job_id, finished=True)
    try:
        list_actions.pick_machines(services(), job, request.form, first_language())
    except Refusal as refusal:
        return _list_page(job_id, refusal)
    return redirect(url_for(".page", job_id=job_id), HTTPStatus.SEE_OTHER)


@blueprint.post("/<job_id>/enquiry")
def enquiry(job_id: str) -> Response:
    _, job = desk_translator(), lists.find(services().database, job_id, finished=True)
    boxes = {name: request.form.get(name, "") for name in _CONTACT_FIELDS}
    contact = drafts.read_draft(services(), {}, boxes, _.language)
    wanted = None if request.form.get("rows") == "all" else request.form.getlist("row", int)
    try:
        created = list_actions.make_enquiry(services(), job, author(), contact, wanted)
    except Refusal as refusal:
        return _list_page(job_id, refusal)
    return pages.done(_("The enquiry was created."), "desk.enquiry.page", enquiry_id=created)


@blueprint.get("/<job_id>/datasheets.zip")
def datasheets(job_id: str) -> Response:
    job = lists.find(services().database, job_id, finished=True)
    archive = zip_stream(lists.pdfs(services(), job))
    return attachment(archive, "application/zip", _name(job, "zip"))


@blueprint.post("/<job_id>/erase")
def erase(job_id: str) -> Response:
    _, database = desk_translator(), services().database
    lists.remove(database, lists.find(database, job_id))
    return pages.done(_("The list was erased."), ".index")


def _index_page(problem: Phrase | None = None) -> Response:
    jobs = lists.recent(services().database)
    status = HTTPStatus.UNPROCESSABLE_ENTITY if problem else HTTPStatus.OK
    limits = {"rows": MOST_ROWS, "megabytes": LARGEST_FILE // 2**20}
    return pages.page("lists.html", status, jobs=jobs, problem=problem, limits=limits)


def _list_page(job_id: str, refusal: Refusal | None = None) -> Response:
    start = min(max(request.args.get("start", 0, int), 0), MOST_ROWS)
    overview = lists.overview(services().database, job_id, start)
    return pages.page(
        "list.html",
        refusal.status if refusal else HTTPStatus.OK,
        **overview._asdict(),
        start=start,
        most_shown=lists.MOST_SHOWN,
        unknown_machines=list_actions.unknown_machines(services(), overview.job),
        contact_fields=_CONTACT_FIELDS,
        problem=refusal and refusal.phrase,
        errors=refusal.errors if refusal else {},
    )


def _name(job: Job, suffix: str) -> str:
    _ = desk_translator()
    return _("list-{number}", number=str(job.number)) + f".{suffix}"
