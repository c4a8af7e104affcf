"""How large a list may be, and the error for a file that cannot be used at all."""

from assistant.i18n import Phrase

MEGABYTE = 1024 * 1024
LARGEST_FILE = 20 * MEGABYTE
LARGEST_UNPACKED = 100 * MEGABYTE
MOST_ROWS = 25_000
MOST_COLUMNS = 500
MOST_SHEETS = 100
ROWS_IN_A_SHEET = 1_048_576


class ListError(ValueError):
    """`read_list` raises it with the phrase already worded as its message."""

    def __init__(self, phrase: Phrase, worded: str = "") -> None:
        super().__init__(worded or phrase.message)
        self.phrase = phrase


def not_a_spreadsheet() -> ListError:
    return ListError(Phrase("This file is not a spreadsheet. Send the list as XLSX or CSV."))


def too_many_rows() -> ListError:
    return ListError(
        Phrase("The list has more than {limit} rows. Split it into several files.", limit=MOST_ROWS)
    )


def too_many_columns() -> ListError:
    return ListError(
        Phrase(
            "The list has more than {limit} columns. Delete those that are not needed.",
            limit=MOST_COLUMNS,
        )
    )


def too_many_sheets() -> ListError:
    return ListError(Phrase("The workbook has more than {limit} sheets.", limit=MOST_SHEETS))


def has_a_password() -> ListError:
    return ListError(Phrase("The workbook has a password. Save a copy without one."))
