"""Turns a queued mail into its letter and PDFs. It runs in the mail thread, never in a request."""

import hmac
import logging
from email.headerregistry import Address
from zoneinfo import ZoneInfo

from assistant.answers.fields import ActiveAnswers
from assistant.content import Content
from assistant.documents import DEFAULT_FORM, Seller
from assistant.i18n import translator
from assistant.interview import Conversation
from assistant.logs import log_fault
from assistant.mail import wording
from assistant.mail.headers import OwnAddresses, address
from assistant.mail.letters import Letter, Wording
from assistant.mail.problems import Undelivered
from assistant.services.data_folder import secret_key
from assistant.services.paperwork import Wanted
from assistant.services.printouts import Printout, Printouts, whole
from assistant.settings import Settings
from assistant.store import Database, consultations, outbox, quotations, reply_links, snapshots
from assistant.store.consultations import Record
from assistant.store.outbox import Mail
from assistant.store.snapshots import Snapshot
from assistant.store.tokens import token_matches

logger = logging.getLogger(__name__)


def derive_token(settings: Settings, record: Record, salt: str = "") -> str:
    """Worked out again when the link is sent, so that the database never holds it."""
    purpose = f"chat link {record.id}{salt}".encode()
    return hmac.digest(secret_key(settings).encode(), purpose, "sha256").hex()


def chat_link(site: str, record: Record, token: str) -> str:
    return f"{site}/#c={record.id}.{token}"


class LetterWriter:
    """Raises `SettingsError` without a usable address of our own."""

    def __init__(
        self,
        settings: Settings,
        content: Content,
        database: Database,
        printouts: Printouts,
        seller: Seller,
    ) -> None:
        self._settings = settings
        self._language = settings.seller_language
        self._content = content
        self._database = database
        self._printouts = printouts
        self._seller = seller
        self._own = OwnAddresses.from_settings(settings)

    def write(self, mail: Mail) -> Letter | None:
        """None if the enquiry has been erased meanwhile."""
        with self._database.reading() as connection:
            record = consultations.find(connection, outbox.consultation_id(connection, mail) or "")
            snapshot = snapshots.find(connection, mail.consultation)
        if record is None:
            return None
        if mail.kind == "notification":
            return snapshot and self._notification(mail, record, snapshot)
        writers = {
            "follow_up": self._follow_up,
            "copy": self._copy,
            "link": self._invitation,
            "reply": self._reply,
        }
        return writers[mail.kind](mail, record)

    def _notification(self, mail: Mail, record: Record, snapshot: Snapshot) -> Letter:
        conversation = Conversation.from_json(snapshot.conversation)
        offered = conversation.form in self._printouts.paperwork.forms
        wanted = Wanted((offered and conversation.form) or DEFAULT_FORM, self._language)
        printout = self._printouts.as_submitted(
            wanted._replace(item=whole(conversation)), record, snapshot
        )
        try:
            pdfs = self._pdfs(printout)
        except Exception as error:
            # The seller must hear of the enquiry all the same.
            log_fault(logger, f"Mail {mail.id} goes without its PDF", error)
            pdfs = {}
        link = self._desk_link(record)
        files = [each["name"] for each in record.attachments or ()]
        enquiry = wording.Enquiry(
            printout.documents, conversation.wants_person, link, conversation.language, files
        )
        words = wording.notification(self._content, enquiry, attached=bool(pdfs))
        answers = printout.documents[0].answers
        customer = address(answers.get("email", ""), answers.get("contact_name", ""))
        return self._letter(mail, self._own.seller, customer, words, pdfs)

    def _follow_up(self, mail: Mail, record: Record) -> Letter:
        contact, _ = Conversation.from_json(record.conversation).contact, translator(self._language)
        text, link = mail.details["text"], self._desk_link(record)
        words = wording.follow_up(record.reference, record.customer, text, link, _)
        customer = address(contact.get("email", ""), contact.get("contact_name", ""))
        return self._letter(mail, self._own.seller, customer, words, {})

    def _reply(self, mail: Mail, record: Record) -> Letter:
        details, pdf = mail.details, None
        token, _ = (
            derive_token(self._settings, record, details["salt"]),
            translator(details["language"]),
        )
        with self._database.reading() as connection:
            if not reply_links.opens(connection, record.number, token):
                raise Undelivered("stale_link", permanent=True)
            if details["quotation"] is not None:
                pdf = quotations.file(connection, record.number, _.language, details["quotation"])
        contact = ActiveAnswers(dict(Conversation.from_json(record.conversation).contact))
        said = wording.Reply(details["text"], chat_link(details["site"], record, token), bool(pdf))
        words = wording.reply(record.reference, contact, said, self._seller, _)
        pdfs = dict([pdf] if pdf else [])
        return self._letter(mail, _recipient(mail, contact), self._own.seller, words, pdfs)

    def _desk_link(self, record: Record) -> str:
        site = self._settings.public_url
        return site and f"{site}/desk/enquiries/{record.id}"

    def _copy(self, mail: Mail, record: Record) -> Letter:
        record = record._replace(**mail.details["as_queued"])
        item = whole(Conversation.from_json(record.conversation))
        wanted = Wanted(mail.details["form"], mail.details["language"], item=item)
        printout = self._printouts.as_it_stands(wanted, record)
        answers, _ = printout.documents[0].answers, translator(wanted.language)
        words = wording.copy(record.reference, answers, mail.details["note"], self._seller, _)
        customer = _recipient(mail, answers)
        return self._letter(mail, customer, self._own.seller, words, self._pdfs(printout))

    def _invitation(self, mail: Mail, record: Record) -> Letter:
        token = derive_token(self._settings, record, mail.details.get("salt", ""))
        if not token_matches(token, record.token_hash):
            raise Undelivered("stale_link", permanent=True)
        link, note = (token.join(mail.details[name]) for name in ("link", "note"))
        answers = self._content.vocabulary.active(
            Conversation.from_json(record.conversation).answers
        )
        _ = translator(mail.details["language"])
        words = wording.invitation(record.reference, answers, link, note, self._seller, _)
        return self._letter(mail, _recipient(mail, answers), self._own.seller, words, {})

    def _pdfs(self, printout: Printout) -> dict[str, bytes]:
        return {printout.name: printout.pdf(self._content, self._seller)}

    def _letter(
        self,
        mail: Mail,
        recipient: Address,
        reply_to: Address | None,
        words: Wording,
        pdfs: dict[str, bytes],
    ) -> Letter:
        date = mail.created_at.astimezone(ZoneInfo(self._settings.time_zone))
        return Letter(mail.id, date, self._own.sender, recipient, reply_to, words, pdfs)


def _recipient(mail: Mail, answers: ActiveAnswers) -> Address:
    found = address(mail.recipient or "", answers.get("contact_name", ""))
    if found is None:
        raise Undelivered("address", permanent=True)
    return found
