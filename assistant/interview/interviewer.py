"""The turns of a conversation."""

from collections.abc import Mapping, Sequence
from types import MappingProxyType

from assistant import sizing
from assistant.answers.fields import Answers
from assistant.content import Content
from assistant.i18n import Phrase, Translator, translator
from assistant.interview import presenting
from assistant.interview.asking import drive_prompt, open_prompt
from assistant.interview.caveats import caveats
from assistant.interview.changes import changed_fields, excluding, merged
from assistant.interview.choosing import choose_form
from assistant.interview.commands import recognise
from assistant.interview.context import Context, FormTitle, Select
from assistant.interview.conversation import Conversation, revised
from assistant.interview.glossary import glossary
from assistant.interview.item import Item
from assistant.interview.listening import hear
from assistant.interview.obeying import go_back, greeting
from assistant.interview.passing import conclude_if_whole
from assistant.interview.patience import make_way
from assistant.interview.plan import Plan
from assistant.interview.quoting import in_language
from assistant.interview.recording import record, said_back
from assistant.interview.stored_phrases import Stated
from assistant.interview.verdicts import announce, shows_result
from assistant.interview.view import ConversationView, ReviewSection
from assistant.reading import reader_for

_RESUMED = ("contact", "current", "last_id", "open_points")
_NO_ANSWERS: Answers = MappingProxyType({})


def _title_from_id(form: str, _: Translator) -> str:
    return form.replace("-", " ").capitalize()


class Interviewer:
    """Answers that are passed in must already be checked. It keeps no state of its own."""

    def __init__(
        self,
        content: Content,
        form_fields: Mapping[str, Sequence[str]],
        form_title: FormTitle = _title_from_id,
        select: Select | None = None,
    ) -> None:
        self.reader = reader_for(content)
        select = select or (lambda answers, code: sizing.select(content, answers, translator(code)))
        self._context = Context(content, self.reader, form_fields, form_title, select)
        glossary()  # A fault in the file stops the start, instead of a customer's turn.

    def start(
        self, language: str, form: str | None = None, answers: Answers = _NO_ANSWERS
    ) -> Conversation:
        blank = Conversation(language, form, goal="form" if form else "next_step")
        if not answers:
            return blank.saying(greeting())
        started = blank.with_answers(self._context.content.vocabulary, merged({}, answers))
        started = started.with_item(result_due=True).saying(
            Phrase("Hello! I already have part of your drive, so I'll only ask what is missing.")
        )
        return announce(self._context, blank, started)

    def resume(self, conversation: Conversation) -> Conversation:
        """The same items, in a chat that greets the customer and asks what is missing."""
        items = tuple(
            Item(e.id, e.answers, e.estimates, e.other_side, e.no_load, result_due=bool(e.answers))
            for e in conversation.items
        )
        kept = {name: getattr(conversation, name) for name in _RESUMED}
        resumed = revised(self.start(conversation.language, conversation.form), items=items, **kept)
        if not conversation.answers:
            return resumed
        resumed = revised(resumed, remarks=()).saying(
            Phrase("Hello! I already have part of your drive, so I'll only ask what is missing.")
        )
        return announce(self._context, resumed.with_item(answers={}), resumed)

    def take_message(self, conversation: Conversation, text: str) -> Conversation:
        text = text.strip()
        before = revised(conversation, remarks=())
        command = recognise(text)
        if command == "back":
            return go_back(before)
        plan = Plan(self._context, before)
        prompt = open_prompt(plan)
        after = make_way(plan, prompt, hear(plan, prompt, text, command))
        if after.misses and after.misses == before.misses:
            after = revised(after, misses=0)
        return self._conclude(before, after, prompt is not None)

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
        after = before = revised(conversation, remarks=(), misses=0, ignored=0)
        had_question = open_prompt(Plan(self._context, before)) is not None
        if answers:
            after = self._patched(before, answers)
        if may_finish and any(value is not None for value in answers.values()):
            after = conclude_if_whole(Plan(self._context, after))
        if form and form != conversation.form:
            after = choose_form(after, form)
        return self._conclude(before, after, had_question)

    def edit(self, conversation: Conversation, field_id: str) -> Conversation:
        """Make a field the open question. Raises `KeyError` where there is no such field."""
        field = self._context.content.vocabulary[field_id]
        editing = revised(conversation, editing=field.id, doubts=(), strays=(), remarks=())
        remark = Phrase("Of course.")
        if field.id in conversation.answers:
            value = Stated(field.id, conversation.answers[field.id])
            remark = Phrase("Of course. For now I have: {value}", value=value)
        return editing.saying(remark).undoable_to(conversation)

    def add_item(
        self, conversation: Conversation, answers: Answers = _NO_ANSWERS, like: Item | None = None
    ) -> Conversation:
        """It becomes the current one, and starts from `like`. The caller keeps to `MOST_ITEMS`."""
        like = like or Item("")
        added = self._turning(conversation).with_new_item(
            estimates=excluding(like.estimates, *answers),
            skipped=excluding(like.skipped, *answers),
            no_load=like.no_load,
        )
        stated = merged(added.answers_of(like), answers)
        filled = added.with_answers(self._context.content.vocabulary, stated)
        filled = filled.with_item(result_due=bool(filled.item.answers))
        filled = filled.saying(Phrase("Item {number} is added.", number=len(filled.items)))
        return announce(self._context, added, filled).undoable_to(conversation)

    def switch_item(self, conversation: Conversation, item_id: str) -> Conversation:
        """Raises `KeyError` where there is no such item."""
        switched = self._turning(conversation).at(item_id)
        remark = Phrase("We are on item {number} now.", number=switched.number_of(item_id))
        return switched.saying(remark).undoable_to(conversation)

    def remove_item(self, conversation: Conversation, item_id: str) -> Conversation:
        remark = Phrase("Item {number} is removed.", number=conversation.number_of(item_id))
        rest = revised(conversation, remarks=(), editing=None).without_item(item_id)
        return rest.saying(remark).undoable_to(conversation)

    def _turning(self, conversation: Conversation) -> Conversation:
        return revised(conversation, remarks=(), editing=None, misses=0, ignored=0)

    def view(self, conversation: Conversation) -> ConversationView:
        return presenting.present(Plan(self._context, conversation))

    def review(self, conversation: Conversation) -> list[ReviewSection]:
        return presenting.review(Plan(self._context, conversation))

    def _patched(self, conversation: Conversation, answers: Answers) -> Conversation:
        changed = changed_fields(conversation.answers, merged(conversation.answers, answers))
        remarks = said_back(self._context, conversation, {n: answers[n] for n in changed}, None)
        patched = revised(
            conversation.saying(*remarks or [Phrase("Done, it is up to date.")]),
            last_field=changed[0] if len(changed) == 1 else None,
            answer_count=conversation.item.answer_count + len(changed),
            result_due=conversation.item.result_due or len(changed) > 2,
        )
        patched = record(self._context, patched, answers)
        if drive_prompt(Plan(self._context, conversation)):
            return patched
        # Once the drive is described, clearing an optional answer means doing without it.
        return patched.skipping(*(name for name in changed if answers[name] is None))

    def _conclude(
        self, before: Conversation, after: Conversation, had_question: bool
    ) -> Conversation:
        after = announce(self._context, before, after)
        plan = Plan(self._context, after)
        if had_question and open_prompt(plan) is None:
            just_said = (
                after.item.standing != before.item.standing
                or after.item.announced != before.item.announced
            )
            reminders = caveats(plan) if shows_result(plan) and not just_said else []
            after = after.saying(_closing(after), *reminders)
        return after.undoable_to(before)


def _closing(conversation: Conversation) -> Phrase:
    if "email" in conversation.answers or "phone" in conversation.answers:
        return Phrase("All set! Check the answers, and send the enquiry when you are ready.")
    return Phrase("Check the answers before you send. We need an email or a phone number to reply.")
