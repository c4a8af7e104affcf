"""What each command does."""

from assistant.i18n import Phrase
from assistant.interview.changes import excluding
from assistant.interview.commands import Command
from assistant.interview.conversation import Conversation, revised
from assistant.interview.guidance import help_with, nothing_to_ask
from assistant.interview.passing import end_run, leave_drive, pass_over
from assistant.interview.plan import Plan
from assistant.interview.prompt import Prompt


def greeting() -> Phrase:
    return Phrase(
        "Hello! I'll help you choose a coupling. Answer a few questions, or paste everything "
        "you have in one go: the motor nameplate, an email, the code of the old coupling."
    )


def obey(plan: Plan, prompt: Prompt | None, command: Command) -> Conversation:
    conversation = plan.conversation
    match command:
        case "english" | "portuguese":
            language = "en" if command == "english" else "pt-BR"
            return revised(conversation, language=language).saying(
                Phrase("Of course, let's carry on in English.")
            )
        case "greeting":
            return conversation.saying(Phrase("Hello! Glad to have you here."))
        case "thanks":
            return conversation.saying(Phrase("You're welcome!"))
        case "help":
            return conversation.saying(*help_with(plan, prompt))
        case "restart":
            return _restart(conversation)
        case "person" | "review" | "next_step":
            return _jump(plan, command)
    if prompt is None:
        return conversation.saying(nothing_to_ask())
    if command == "enough":
        return end_run(plan, prompt)
    return pass_over(plan, prompt, unknown=command == "unknown")


def go_back(conversation: Conversation) -> Conversation:
    if not conversation.history:
        return conversation.saying(Phrase("We are at the very start: there is nothing to undo."))
    return conversation.undone().saying(Phrase("Undone. We are one step back."))


def _restart(conversation: Conversation) -> Conversation:
    fresh = Conversation(
        conversation.language,
        conversation.form,
        items=(blank := conversation.with_new_item()).items[-1:],
        current=blank.current,
        last_id=blank.last_id,
        goal="form" if conversation.form else "next_step",
        history=conversation.history,
    )
    return fresh.saying(
        Phrase("Starting again. If that was a slip, say “back” and it all returns.")
    )


def _jump(plan: Plan, command: Command) -> Conversation:
    conversation = plan.conversation
    if command == "person":
        return revised(leave_drive(plan), goal="contact", wants_person=True).saying(
            Phrase("Of course. Everything you told me goes to our team with the enquiry.")
        )
    if command == "review":
        return revised(leave_drive(plan), goal="review").saying(
            Phrase("Here is what I have. You can change any of it.")
        )
    if conversation.item.without_size:
        reopened = excluding(conversation.item.skipped, *plan.drive())
        conversation = revised(conversation, skipped=reopened, without_size=False)
    return revised(conversation, goal="next_step", editing=None).saying(Phrase("Of course."))
