"""Queues mail about an enquiry, in the caller's transaction. A background thread sends it."""

from datetime import datetime, timedelta
from http import HTTPStatus
from typing import Any, NamedTuple

from sqlalchemy import Connection

from assistant.content import Content
from assistant.documents import Seller
from assistant.i18n import Phrase, match_language
from assistant.interview import Conversation
from assistant.mail import problems
from assistant.mail.courier import Courier
from assistant.mail.headers import address
from assistant.services.letter_writer import LetterWriter, derive_token
from assistant.services.printouts import Printouts
from assistant.services.refusals import Refusal, already_submitted, usable_text
from assistant.settings import Settings
from assistant.store import Database, consultations, outbox, reply_links
from assistant.store.column_types import now
from assistant.store.consultations import Record
from assistant.store.outbox import Kind, State
from assistant.store.tokens import hash_token, new_token

LONGEST_NOTE = 2000
_OVERDUE_AFTER = timedelta(minutes=5)
_PRINTED = ("conversation", "choices")


class MailStatus(NamedTuple):
    id: str
    kind: Kind
    recipient: str | None
    """None for the seller."""
    state: State
    attempts: int
    error: Phrase | None
    """Why the last attempt failed. It holds no personal data."""
    created_at: datetime
    sent_at: datetime | None


class StuckMail(NamedTuple):
    waiting: int
    reason: Phrase
    enquiry_id: str
    """Of the oldest, as is the reason."""


class Mailing:
    """For staff only. Call it inside `database.writing()`; what cannot be done is a `Refusal`."""

    def __init__(
        self,
        settings: Settings,
        content: Content,
        database: Database,
        printouts: Printouts,
        seller: Seller,
    ) -> None:
        self._settings = settings
        self._paperwork = printouts.paperwork
        self.enabled = bool(settings.smtp_host)
        self.courier: Courier | None = None
        if self.enabled:
            writer = LetterWriter(settings, content, database, printouts, seller)
            self.courier = Courier(settings, database, writer.write)

    def queue_copy(
        self, connection: Connection, record: Record, form: str, language: str, note: str = ""
    ) -> str:
        """The form as it stands now, whatever is edited while it waits. Gives the mail's id."""
        recipient = self._customer(record)
        self._paperwork.require_form(form)
        details = {
            "form": form,
            "language": match_language([language]),
            "note": usable_text("note", note, LONGEST_NOTE),
            "as_queued": _printed(record),
        }
        return outbox.add(connection, record.number, "copy", now(), recipient, **details).id

    def reaches_customer(self, record: Record) -> bool:
        return self.enabled and address(_email(record)) is not None

    def queue_reply(
        self, connection: Connection, record: Record, text: str, site: str, quotation: int | None
    ) -> None:
        """With a link of its own to the chat, and the PDF of that revision of the quotation."""
        recipient = self._customer(record)
        details = {"text": text, "site": site, "quotation": quotation, "language": record.language}
        salt = self._reply_link(connection, record, recipient)
        outbox.add(connection, record.number, "reply", now(), recipient, salt=salt, **details)

    def link_token(self, connection: Connection, record: Record, salt: str = "") -> str:
        """The token for a link to the chat, new for each `salt`. Any other stops working."""
        token = derive_token(self._settings, record, salt)
        consultations.amend(connection, record, token_hash=hash_token(token))
        reply_links.revoke(connection, record.number)
        return token

    def queue_link(
        self,
        connection: Connection,
        record: Record,
        link: str,
        language: str,
        note: str = "",
        salt: str = "",
    ) -> str:
        """`link` is the whole address, built with `link_token`. Gives the mail's id."""
        recipient = self._customer(record)
        if record.status != "open":
            raise already_submitted()
        token = derive_token(self._settings, record, salt)
        if token not in link:
            raise ValueError("The link must carry the token that link_token gives")
        # Only what stands around the token is stored.
        details = {
            "link": link.split(token),
            "salt": salt,
            "note": usable_text("note", note, LONGEST_NOTE).split(token),
            "language": match_language([language]),
        }
        return outbox.add(connection, record.number, "link", now(), recipient, **details).id

    def history(self, connection: Connection, record: Record) -> list[MailStatus]:
        """Oldest first. A reading connection will do."""
        return [
            MailStatus(
                mail.id,
                mail.kind,
                mail.recipient,
                mail.state,
                mail.attempts,
                problems.explain(mail.last_error) if mail.last_error else None,
                mail.created_at,
                mail.sent_at,
            )
            for mail in outbox.of_consultation(connection, record.number)
        ]

    def stuck(self, connection: Connection) -> StuckMail | None:
        """Across all enquiries. A reading connection will do."""
        if not (found := outbox.stuck(connection, now() - _OVERDUE_AFTER)):
            return None
        enquiry_id, error = found[0]
        reason = problems.explain(error) if error else problems.NOT_PICKED_UP
        return StuckMail(len(found), reason if self.enabled else problems.MAIL_IS_OFF, enquiry_id)

    def retry(self, connection: Connection, record: Record, mail_id: str) -> None:
        """Queue a failed mail again. A customer's takes the enquiry's present address and data."""
        self._require_enabled()
        queued = outbox.of_consultation(connection, record.number)
        mail = next((m for m in queued if m.id == mail_id and m.state == "failed"), None)
        if mail is None:
            raise Refusal(HTTPStatus.CONFLICT, "mail_not_failed", problems.NOT_FAILED)
        if mail.recipient is not None:
            mail = mail._replace(recipient=self._customer(record))
        if mail.kind == "copy":
            mail = mail._replace(details=mail.details | {"as_queued": _printed(record)})
        if mail.kind == "reply":
            salt = self._reply_link(connection, record, mail.recipient or "")
            mail = mail._replace(details=mail.details | {"salt": salt})
        if mail.kind == "link":
            self.link_token(connection, record, mail.details.get("salt", ""))
        outbox.requeue(connection, mail, now())

    def _reply_link(self, connection: Connection, record: Record, recipient: str) -> str:
        """Gives the salt from which its token is worked out."""
        salt = new_token()
        token = derive_token(self._settings, record, salt)
        reply_links.add(connection, record.number, token, recipient)
        return salt

    def _require_enabled(self) -> None:
        if not self.enabled:
            raise Refusal(HTTPStatus.CONFLICT, "mail_is_off", problems.MAIL_IS_OFF)

    def _customer(self, record: Record) -> str:
        self._require_enabled()
        email = _email(record)
        if address(email) is None:
            raise Refusal(HTTPStatus.UNPROCESSABLE_ENTITY, "no_email", problems.NO_ADDRESS)
        return email


def _email(record: Record) -> str:
    return str(Conversation.from_json(record.conversation).contact.get("email", ""))


def _printed(record: Record) -> dict[str, Any]:
    return {name: getattr(record, name) for name in _PRINTED}
