"""An enquiry's photos, to be printed after its forms."""

from assistant.documents import Photo
from assistant.services.file_keeping import FileKeeping
from assistant.services.printouts import Printout
from assistant.store.consultations import Record

MOST_PRINTED = 12


def with_photos(
    printout: Printout, keeping: FileKeeping, record: Record, *, for_staff: bool = False
) -> Printout:
    pictures = [
        each
        for each in keeping.of(record)
        if each.is_picture and each.has_preview and (for_staff or each.author is None)
    ]
    photos = [
        Photo(each.name, b"".join(keeping.content(each, "preview")))
        for each in pictures[:MOST_PRINTED]
    ]
    *others, last = printout.documents
    return printout._replace(documents=[*others, last._replace(photos=photos)])
