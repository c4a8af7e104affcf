"""What each command does."""

from dataclasses import replace

from assistant.i18n import Phrase, translator
from assistant.interview.conversation import Conversation
from assistant.interview.questions.plan import Plan
from assistant.interview.questions.prompt import Prompt
from assistant.interview.questions.sequence import open_prompt
from assistant.interview.replies import guidance
from assistant.interview.turns.answers import take
from assistant.interview.turns.choices import choose
from assistant.interview.turns.doubts import reject_options
from assistant.interview.turns.records import record
from assistant.interview.turns.skips import end_run, leave_item, pass_over, without_plate

_SMALL_TALK = {
    "greeting": Phrase("Hello! Glad to have you here."),
    "thanks": Phrase("You're welcome!"),
    "wait": Phrase("Take your time. Everything is saved, and we carry on from here."),
}
_FAREWELL = Phrase("All right. I'm here if you need anything else.")
_LEAVING = ("skip", "no", "enough", "send", "review")
_LANGUAGES = {"english": "en", "portuguese": "pt-BR"}


def obey(plan: Plan, prompt: Prompt | None, command: str) -> Conversation:
    conversation = plan.conversation
    if command in _SMALL_TALK:
        unsent = command == "thanks" and prompt is None
        return conversation.saying(_SMALL_TALK[command], *[guidance.how_to_send()] * unsent)
    if plan.blank and len(conversation.items) > 1 and command in _LEAVING:
        # An item that was begun and then left is not sent as a blank.
        rest = plan.then(conversation.without_item(plan.item.id))
        return (
            rest.conversation
            if command in ("skip", "no")
            else obey(rest, open_prompt(rest), command)
        )
    if command in _LANGUAGES:
        changed = replace(conversation, language=_LANGUAGES[command])
        return changed.saying(Phrase("Of course, let's carry on in English."))
    return _about_enquiry(plan, prompt, command)


def _about_enquiry(plan: Plan, prompt: Prompt | None, command: str) -> Conversation:
    conversation = plan.conversation
    match command:
        case "help":
            return conversation.saying(*guidance.help_with(plan, prompt))
        case "restart":
            return _restart(conversation)
        case "person":
            return hand_over(plan)
        case "no_plate":
            return without_plate(plan)
        case "shafts_touch":
            return _without_spacer(plan)
        case "review":
            reviewing = replace(_without_pending(leave_item(plan)), goal="review")
            return reviewing.saying(Phrase("Here is what I have. You can change any of it."))
        case "next_step":
            return _reopen(plan)
    if prompt is None:
        return conversation.saying(guidance.how_to_send())
    return _about_question(plan, prompt, command)


def _about_question(plan: Plan, prompt: Prompt, command: str) -> Conversation:
    if command == "send":
        return _towards_sending(plan)
    if command in ("yes", "no"):
        return _yes_or_no(plan, prompt, yes=command == "yes")
    if (
        command == "enough"
        and plan.blank
        and prompt.target == "need"
        and not plan.conversation.open_points
    ):
        return plan.conversation.saying(_FAREWELL)
    if command == "enough":
        return _without_pending(end_run(plan, prompt))
    return pass_over(plan, prompt, unknown=command == "unknown")


def go_back(conversation: Conversation) -> Conversation:
    if not conversation.history:
        return conversation.saying(Phrase("We are at the very start: there is nothing to undo."))
    return conversation.undone().saying(Phrase("All right, let's go back."))


def hand_over(plan: Plan) -> Conversation:
    conversation = replace(plan.conversation, goal="contact", wants_person=True, editing=None)
    phone = guidance.sellers_phone(plan)
    if phone and any(each["message"] == phone[0].message for each in conversation.remarks):
        phone = []
    return conversation.saying(
        *phone, Phrase("I'll pass this on, and someone from our team will get back to you.")
    )


def _restart(conversation: Conversation) -> Conversation:
    blank = conversation.with_new_item()
    fresh = Conversation(
        conversation.language,
        conversation.form,
        items=blank.items[-1:],
        current=blank.current,
        last_id=blank.last_id,
        open_points=conversation.open_points,
        goal="form" if conversation.form else "next_step",
    )
    return fresh.saying(
        Phrase("Starting again. If that was a slip, say “back” and it all returns.")
    )


def _reopen(plan: Plan) -> Conversation:
    conversation = replace(plan.conversation, goal="next_step", editing=None)
    if plan.missing and plan.sizing and not plan.shows_result:
        conversation = conversation.with_item(skipped=(), no_load=False)
    return conversation.saying(Phrase("Of course."))


def _without_pending(conversation: Conversation) -> Conversation:
    for item in conversation.items:
        if item.pending:
            conversation = conversation.with_item(item.id, pending=False)
    return conversation


def _towards_sending(plan: Plan) -> Conversation:
    conversation = _without_pending(leave_item(plan))
    if plan.has_any(("email", "phone")):
        return replace(conversation, goal="review")
    return replace(conversation, goal="contact").saying(
        Phrase("Good. I only need to know how to reach you.")
    )


def _without_spacer(plan: Plan) -> Conversation:
    conversation = replace(plan.conversation.with_item(stock_gaps=()), editing=None).saying(
        Phrase("Then I'll look for one without a spacer. Measure the gap before you order.")
    )
    return record(plan.then(conversation), {"coupling_style": "close"}).skipping("shaft_gap")


def _yes_or_no(plan: Plan, prompt: Prompt, *, yes: bool) -> Conversation:
    """Many questions can be heard as yes-or-no ones: "Are there torque peaks? How high?"."""
    conversation, asked = plan.conversation, prompt.target
    proposals = [offer for offer in prompt.offers if offer.estimate or prompt.purpose == "doubt"]
    is_one_proposal = len(proposals) == 1 or (asked == "installed_model" and proposals)
    if yes and (is_one_proposal or prompt.purpose == "next_step"):
        return choose(plan, prompt, prompt.offers[0])
    if prompt.purpose == "implausible" and yes:
        return pass_over(plan, prompt, unknown=False)
    if not yes and prompt.purpose == "doubt":
        return reject_options(plan, prompt)
    if asked == "need":
        return conversation.saying(Phrase("Of course.") if yes else _FAREWELL)
    if asked and plan.vocabulary[asked].kind in ("boolean", "choice"):
        word = translator(conversation.language).say(Phrase("Yes") if yes else Phrase("No"))
        reading = plan.read(word, asked)
        if reading.answers or reading.doubts:
            return take(plan, prompt, reading, word)
    if not yes and prompt.purpose != "implausible" and not (prompt.required and proposals):
        return pass_over(plan, prompt, unknown=asked == "installed_model")
    if yes and prompt.offers and not (asked and plan.vocabulary[asked].kind != "choice"):
        return conversation.saying(Phrase("Then pick the option that fits."))
    return conversation.saying(
        Phrase("Then go ahead and type it."), *guidance.example_for(plan, asked)
    )
