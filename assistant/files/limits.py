"""How much a file may ask of the server, and the error for one that cannot be read."""

from assistant.i18n import Phrase

MEGABYTE = 2**20
LARGEST_FILE = 25 * MEGABYTE
# Phones reach 200 million, in JPEG, which can be decoded at a fraction of its size.
MOST_JPEG_PIXELS = 210_000_000
MOST_PIXELS = 110_000_000
MOST_PAGES = 30
MOST_SCANNED_PAGES = 3
MOST_CHARACTERS = 60_000
MOST_ITEMS = 200
MOST_ENCLOSURES = 10
READING_SECONDS = 35
READING_MEMORY = 1536 * MEGABYTE


class FileError(ValueError):
    """`code` is the API's."""

    def __init__(self, code: str, phrase: Phrase) -> None:
        super().__init__(code)
        self.code, self.phrase = code, phrase


def broken() -> FileError:
    return FileError("broken_file", Phrase("The file is damaged or incomplete, and does not open."))


def locked() -> FileError:
    phrase = Phrase("The file is protected by a password. Please send a copy without one.")
    return FileError("locked_file", phrase)


def unsupported() -> FileError:
    phrase = Phrase(
        "I read photos, PDFs, spreadsheets and saved emails, but not this kind of file."
    )
    return FileError("unsupported_file", phrase)


def too_demanding() -> FileError:
    return FileError("reading_failed", Phrase("I could not finish reading the file."))
