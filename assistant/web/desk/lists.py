"""Equipment lists."""

import io
from http import HTTPStatus

from flask import Blueprint, current_app, redirect, request, url_for
from flask.blueprints import BlueprintSetupState
from werkzeug import Response

from assistant.batch import FORMATS, LARGEST_FILE, MOST_ROWS, write_template
from assistant.i18n import Phrase
from assistant.services.desk import lists
from assistant.services.desk.archives import zip_stream
from assistant.services.desk.list_worker import ListWorker
from assistant.store.list_jobs import Job
from assistant.web.context import services
from assistant.web.desk import pages
from assistant.web.desk.access import author
from assistant.web.desk.downloads import attachment
from assistant.web.desk.visit import desk_translator, first_language

blueprint = Blueprint("lists", __name__, url_prefix="/lists")


@blueprint.record_once
def _add_worker(state: BlueprintSetupState) -> None:
    state.app.extensions["list_worker"] = ListWorker(state.app.extensions["services"])


@blueprint.route("", methods=["GET", "POST"])
def index() -> Response:
    if request.method != "POST":
        return _index_page()
    file = request.files.get("file")
    if file is None or not file.filename:
        return _index_page(Phrase("Choose a file first."))
    language = first_language(request.form.get("language"))
    job = lists.upload(services().database, file.stream, file.filename, language, author())
    _keep_working(job)
    return redirect(url_for(".page", job_id=job.id), HTTPStatus.SEE_OTHER)


@blueprint.get("/template.<any(csv, xlsx):kind>")
def template(kind: str) -> Response:
    _, file = desk_translator(), io.BytesIO()
    write_template(services().content, file, kind, _)
    return attachment([file.getvalue()], FORMATS[kind], _("equipment-list") + f".{kind}")


@blueprint.get("/<job_id>")
def page(job_id: str) -> Response:
    overview = lists.overview(services().database, job_id)
    _keep_working(overview.job)
    return pages.page("list.html", **overview._asdict())


@blueprint.get("/<job_id>/results.<any(csv, xlsx):kind>")
def results(job_id: str, kind: str) -> Response:
    database = services().database
    job = lists.find(database, job_id, finished=True)
    return attachment(lists.stored_file(database, job, kind), FORMATS[kind], _name(job, kind))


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
    _keep_working(*jobs)
    status = HTTPStatus.UNPROCESSABLE_ENTITY if problem else HTTPStatus.OK
    limits = {"rows": MOST_ROWS, "megabytes": LARGEST_FILE // 2**20}
    return pages.page("lists.html", status, jobs=jobs, problem=problem, limits=limits)


def _keep_working(*jobs: Job) -> None:
    if any(job.state == "working" for job in jobs):
        current_app.extensions["list_worker"].wake()


def _name(job: Job, suffix: str) -> str:
    _ = desk_translator()
    return _("list-{number}", number=str(job.number)) + f".{suffix}"
