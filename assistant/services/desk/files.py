"""Staff attach files to an enquiry, have them read, and remove them."""

import tempfile
from collections.abc import Iterator

import orjson

from assistant.files.findings import Findings
from assistant.services.assembly import Services
from assistant.services.desk import enquiries
from assistant.services.desk.accounts import administrators_only
from assistant.services.desk.archives import zip_stream
from assistant.services.desk.drafts import read_draft
from assistant.services.desk.edits import Extras, changing
from assistant.services.desk.enquiries import Enquiry
from assistant.services.file_keeping import Upload
from assistant.services.file_reading import needs_a_turn
from assistant.store import search
from assistant.store.attachments import Attachment
from assistant.store.consultations import Record


def attach(
    services: Services, record: Record | None, upload: Upload, language: str
) -> tuple[Record, Attachment]:
    """Without a record, it starts an enquiry in `language`: but only for a file that is taken."""
    author = upload.author or ""
    if record:
        services.keeping.require_room(record)
    with services.files.received(upload.stream) as path:
        with services.files.turn(needed=needs_a_turn(path, reads=False)):
            services.files.clean(path)
        if record is None:
            blank = read_draft(services, {}, {}, language)
            created = enquiries.create(services, author, blank, language, Extras(""))
            record = enquiries.open_enquiry(services, created).record
        kept = services.keeping.keep(record, path, upload)
    with changing(services, record.id, author) as change:
        change.log("attached", kept.name)
        search.add_texts(change.connection, record.number, [kept.name])
    return record, kept


def remove(
    services: Services, enquiry_id: str, author: str, attachment_id: str, *, is_admin: bool
) -> None:
    """To remove what the customer sent is to erase it, which is for administrators."""
    record = enquiries.open_enquiry(services, enquiry_id).record
    attachment = services.keeping.find(record, attachment_id)
    if attachment.author is None and not is_admin:
        raise administrators_only()
    with changing(services, enquiry_id, author) as change:
        services.keeping.remove(change.connection, change.record, attachment)
        change.log("detached", attachment.name)
    services.database.scrub()


def read(services: Services, record: Record, attachment: Attachment) -> Findings:
    with tempfile.TemporaryFile() as file:
        file.writelines(services.keeping.content(attachment))
        file.seek(0)
        return services.files.read_upload(file, record.language)


def export(services: Services, enquiry: Enquiry) -> Iterator[bytes]:
    """A ZIP of all that is kept about it: its data, and its files."""
    data = orjson.dumps(enquiries.export(enquiry), option=orjson.OPT_INDENT_2)
    files = [(f"files/{each.name}", services.keeping.content(each)) for each in enquiry.attachments]
    return zip_stream([(f"{enquiry.record.reference}.json", data), *files])
