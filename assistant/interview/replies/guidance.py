"""What to say when the customer needs help, or was not understood."""

from assistant.i18n import Phrase
from assistant.interview.conversation import Conversation
from assistant.interview.questions.plan import Plan
from assistant.interview.questions.prompt import Prompt


def greeting() -> Phrase:
    return Phrase(
        "Hello! I help with couplings and their spare parts. Pick an option, or write it your "
        "own way: a code, the motor's data, a list of items."
    )


def closing(conversation: Conversation) -> Phrase:
    if conversation.contact.keys() & {"email", "phone"}:
        if conversation.is_urgent or conversation.wants_person:
            return Phrase("Now send it with the button below, and it reaches our team at once.")
        return Phrase("All set! Check the answers, and send the enquiry when you are ready.")
    return Phrase("Check the answers before you send. We need an email or a phone number to reply.")


def how_to_send() -> Phrase:
    return Phrase("To send it to our team, use the button to review and send, just below.")


def nothing_to_ask() -> Phrase:
    return Phrase("That is all I need. You can send the enquiry, or tell me what to change or add.")


def for_the_team() -> Phrase:
    return Phrase("That one I can't answer, so I have noted it for our team.")


def sellers_phone(plan: Plan) -> list[Phrase]:
    phone = plan.context.seller_phone
    return [Phrase("You can call us right now on {phone}.", phone=phone)] if phone else []


def example_for(plan: Plan, name: str | None) -> list[Phrase]:
    example = plan.example(name) if name else ""
    return [Phrase("For example: {example}.", example=Phrase(example))] if example else []


def help_with(plan: Plan, prompt: Prompt | None) -> list[Phrase]:
    if prompt is None:
        return [nothing_to_ask()]
    way_out = Phrase("If you don't have this, say “I don't know”, or ask to talk to a person.")
    return [prompt.help, *example_for(plan, prompt.target), *([way_out] if prompt.target else [])]


def not_understood(plan: Plan, prompt: Prompt | None) -> list[Phrase]:
    if prompt is None:
        return [nothing_to_ask()]
    if plan.conversation.misses:
        return [Phrase("I'm not managing to follow. Pick an option, or say “talk to a person”.")]
    if prompt.target == "driven":
        return [
            Phrase(
                "I don't know that machine by that name. Try another, such as centrifugal pump or "
                "belt conveyor, or say “I don't know”."
            )
        ]
    if prompt.target is None or prompt.target == "need":
        return [Phrase("Sorry, I didn't get that. Pick one of the options, or say “help”.")]
    return [Phrase("Sorry, I didn't get that."), *help_with(plan, prompt)]
