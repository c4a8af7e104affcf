"""The ways in which a conversation moves on."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from types import MappingProxyType

from assistant.answers.fields import Answers
from assistant.content import Content
from assistant.i18n import Phrase, Translator
from assistant.interview.changes import changed_fields, merged
from assistant.interview.context import Context, FormTitle, Selections
from assistant.interview.conversation import Conversation
from assistant.interview.files import offers
from assistant.interview.files.arrival import Arrival, take_file
from assistant.interview.files.question import with_offer
from assistant.interview.files.replies import take_reply
from assistant.interview.glossary import glossary
from assistant.interview.item import Item
from assistant.interview.questions.plan import Plan
from assistant.interview.questions.sequence import next_of_item, open_prompt
from assistant.interview.replies.acknowledgements import said_back
from assistant.interview.replies.guidance import greeting
from assistant.interview.replies.presentation import present
from assistant.interview.replies.quotations import in_language
from assistant.interview.replies.review import review
from assistant.interview.stored_phrases import Stated
from assistant.interview.topics import topics
from assistant.interview.turns import items, turn
from assistant.interview.turns.announcements import announce
from assistant.interview.turns.choices import choose_form
from assistant.interview.turns.records import record
from assistant.interview.turns.skips import conclude_if_whole
from assistant.interview.view import ConversationView, ReviewSection
from assistant.reading import reader_for

_NO_ANSWERS: Answers = MappingProxyType({})
_RESUMED = ("contact", "current", "last_id", "open_points")


def _title_from_id(form: str, _: Translator) -> str:
    return form.replace("-", " ").capitalize()


class Interviewer:
    """Answers that are passed in must already be checked. It keeps no state of its own."""

    def __init__(
        self,
        content: Content,
        selections: Selections,
        form_fields: Mapping[str, Sequence[str]],
        form_title: FormTitle = _title_from_id,
        seller_phone: str = "",
    ) -> None:
        self.reader = reader_for(content)
        self._context = Context(
            content, self.reader, selections, form_fields, form_title, seller_phone
        )
        # A fault in these files stops the start, instead of a customer's turn.
        glossary()
        topics()

    def start(
        self, language: str, form: str | None = None, answers: Answers = _NO_ANSWERS
    ) -> Conversation:
        blank = Conversation(language, form, goal="form" if form else "next_step")
        if not answers:
            return blank.saying(greeting())
        return self.resume(
            blank.with_answers(self._context.content.vocabulary, merged({}, answers))
        )

    def resume(self, conversation: Conversation) -> Conversation:
        """The same items, in a chat that greets the customer and asks what is missing."""
        kept = {name: getattr(conversation, name) for name in _RESUMED}
        kept["items"] = tuple(
            Item(
                e.id,
                e.answers,
                e.estimates,
                e.other_side,
                result_due=bool(e.answers),
                skipped=e.skipped * e.no_load,
                pending=e.id != conversation.current,
            )
            for e in conversation.items
        )
        resumed = replace(self.start(conversation.language, conversation.form), **kept)
        if not conversation.answers:
            return resumed
        resumed = replace(resumed, remarks=()).saying(
            Phrase("Hello! I already have part of your drive, so I'll only ask what is missing.")
        )
        return announce(self._plan(resumed.with_item(answers={})), self._plan(resumed)).conversation

    def take_message(self, conversation: Conversation, text: str) -> Conversation:
        plan = self._plan(replace(conversation, remarks=()))
        if offer := offers.open_offer(conversation):
            return take_reply(plan, offer, text.strip())
        return turn.take_message(plan, text.strip())

    def take_file(self, conversation: Conversation, arrival: Arrival) -> Conversation:
        before = self._opening(conversation)
        after = before.then(take_file(before, arrival))
        if not arrival.items or after.conversation.offers:
            return after.conversation.undoable_to(before.conversation)
        return turn.conclude(before, after, had_question=True, goes_on=True)

    def drop_file(self, conversation: Conversation, attachment: str) -> Conversation:
        """Whatever of it still awaited the customer's word goes too."""
        rest = offers.without_file(conversation, attachment)
        if rest is conversation:
            return rest
        return replace(rest, remarks=()).saying(Phrase("I have removed the file."))

    def change(
        self,
        conversation: Conversation,
        *,
        answers: Answers = _NO_ANSWERS,
        language: str | None = None,
        form: str | None = None,
        may_finish: bool = False,
    ) -> Conversation:
        """None among the answers clears a field. `may_finish` lets a whole enquiry end the chat."""
        if language and language != conversation.language:
            conversation = in_language(self._context, conversation, language)
        if not answers and form in (None, conversation.form):
            return conversation
        before = self._opening(offers.overtaken(conversation, answers))
        after = _patched(before, answers) if answers else before.conversation
        if may_finish and any(value is not None for value in answers.values()):
            after = conclude_if_whole(before.then(after))
        if form and form != conversation.form:
            after = choose_form(after, form)
        return turn.conclude(
            before, before.then(after), had_question=open_prompt(before) is not None
        )

    def edit(self, conversation: Conversation, field_id: str) -> Conversation:
        """Make a field the open question. Raises `KeyError` where there is no such field."""
        field = self._context.content.vocabulary[field_id]
        editing = replace(
            conversation.with_item(doubts=(), strays=()), editing=field.id, held=None, remarks=()
        )
        remark = Phrase("Of course.")
        if field.id in conversation.answers:
            value = Stated(field.id, conversation.answers[field.id])
            remark = Phrase("Of course. For now I have: {value}", value=value)
        return editing.saying(remark).undoable_to(conversation)

    def add_item(
        self, conversation: Conversation, answers: Answers = _NO_ANSWERS, like: Item | None = None
    ) -> Conversation:
        """It becomes the current one, and starts from `like`. The caller keeps to `MOST_ITEMS`."""
        before = self._opening(conversation)
        return self._concluded(before, items.add_copy(before, like or Item(""), answers))

    def switch_item(self, conversation: Conversation, item_id: str) -> Conversation:
        """Raises `KeyError` where there is no such item."""
        before = self._opening(conversation)
        return self._concluded(before, items.switch(before, item_id))

    def remove_item(self, conversation: Conversation, item_id: str) -> Conversation:
        before = self._opening(conversation)
        return self._concluded(before, items.remove(before, item_id))

    def view(self, conversation: Conversation) -> ConversationView:
        plan = self._plan(conversation)
        return with_offer(plan, present(plan))

    def review(self, conversation: Conversation) -> list[ReviewSection]:
        return review(self._plan(conversation))

    def _plan(self, conversation: Conversation) -> Plan:
        return Plan(self._context, conversation)

    def _opening(self, conversation: Conversation) -> Plan:
        return self._plan(replace(conversation, remarks=(), misses=0, ignored=0))

    def _concluded(self, before: Plan, after: Conversation) -> Conversation:
        return turn.conclude(before, before.then(after), had_question=False)


def _patched(plan: Plan, answers: Answers) -> Conversation:
    conversation, item = plan.conversation, plan.item
    changed = changed_fields(conversation.answers, merged(conversation.answers, answers))
    recorded = record(plan, answers).with_item(
        last_field=changed[0] if len(changed) == 1 else None,
        answer_count=item.answer_count + len(changed),
        result_due=item.result_due or len(changed) > 2,
    )
    remarks = said_back(plan, plan.then(recorded), {name: answers[name] for name in changed}, None)
    said = conversation.saying(*remarks or [Phrase("Done, it is up to date.")]).remarks
    patched = replace(recorded, remarks=said + recorded.remarks, held=None)
    if next_of_item(plan):
        return patched
    # Once the item is described, clearing an optional answer means doing without it.
    cleared = [name for name in changed if answers[name] is None and not plan.is_required(name)]
    withheld = (*patched.withheld, *plan.vocabulary.contact.intersection(cleared))
    return replace(patched.skipping(*cleared), withheld=withheld)
