"""A stored enquiry's forms: one item's, or all of them in one file."""

from typing import NamedTuple

from assistant.content import Content
from assistant.documents import Document, Seller, render, render_all
from assistant.i18n import Phrase
from assistant.interview import Conversation, Item
from assistant.services.outcomes import Outcomes
from assistant.services.paperwork import Paperwork, Wanted, file_name
from assistant.services.refusals import invalid, no_such_item
from assistant.store.consultations import Record
from assistant.store.snapshots import Snapshot

ALL_ITEMS = "all"


class Printout(NamedTuple):
    documents: list[Document]
    """One for each item."""
    name: str
    has_summary: bool = False

    def pdf(self, content: Content, seller: Seller) -> bytes:
        if self.has_summary:
            return render_all(content, self.documents, seller)
        return render(content, self.documents[0], seller)


class Printouts:
    """Each method raises `Refusal` for a form, a line or an item that is not there."""

    def __init__(self, paperwork: Paperwork, outcomes: Outcomes) -> None:
        self.paperwork = paperwork
        self._outcomes = outcomes

    def as_submitted(self, wanted: Wanted, record: Record, snapshot: Snapshot) -> Printout:
        """Nothing is selected again, so a later catalog cannot change what was sent."""
        self.paperwork.require(wanted)
        conversation, documents = Conversation.from_json(snapshot.conversation), []
        for item in _items(conversation, wanted):
            kept = self._outcomes.submitted(snapshot, conversation, item, wanted.language)
            results = [r for each in (kept.selection, kept.report) if each for r in each["results"]]
            self.paperwork.require_line(wanted.line, results)
            document = self.paperwork.document(
                wanted, kept.answers, kept.estimates, kept.selection, snapshot.submitted_at
            )
            documents.append(document._replace(item=kept.report))
        return _printout(wanted, record, conversation, documents)

    def as_it_stands(self, wanted: Wanted, record: Record) -> Printout:
        """From the present answers and catalogs, with the staff's choices."""
        conversation, documents = Conversation.from_json(record.conversation), []
        for item in _items(conversation, wanted):
            answers = conversation.answers_of(item)
            document = self.paperwork.from_answers(wanted, answers, item.estimates, item.no_load)
            if choice := record.choices.get(item.id):
                outcome = self._outcomes.present(conversation, item, wanted.language, choice)
                document = document._replace(choice=outcome.choice)
            documents.append(document)
        return _printout(wanted, record, conversation, documents)


def whole(conversation: Conversation) -> str | None:
    """The `item` that prints everything, with a summary page only where there are several."""
    return ALL_ITEMS if len(conversation.items) > 1 else None


def _items(conversation: Conversation, wanted: Wanted) -> tuple[Item, ...]:
    if wanted.item == ALL_ITEMS:
        return conversation.items
    if wanted.item and not conversation.has_item(wanted.item):
        raise no_such_item()
    item = conversation[wanted.item or conversation.current]
    if wanted.side == "current":
        return (item,)
    if item.other_side is None:
        raise invalid({"side": [Phrase("This coupling has no other side of a gearbox.")]})
    return (conversation[item.other_side],)


def _printout(
    wanted: Wanted, record: Record, conversation: Conversation, documents: list[Document]
) -> Printout:
    points = conversation.open_points
    documents = [d._replace(reference=record.reference, open_points=points) for d in documents]
    name = file_name(documents[0])
    if wanted.item != ALL_ITEMS and len(conversation.items) > 1:
        number = conversation.number_of(_items(conversation, wanted)[0].id)
        name = name.replace(".pdf", f"-{number}.pdf")
    return Printout(documents, name, wanted.item == ALL_ITEMS)
