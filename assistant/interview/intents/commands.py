"""What a customer says to the assistant, as opposed to about the drive."""

from assistant.i18n import LANGUAGES, translator
from assistant.interview import wordbook
from assistant.interview.intents.options import key_words
from assistant.interview.questions.plan import Plan
from assistant.interview.wordbook import plain_words

_LONGEST_COMMAND = 100
_MOST_COURTESIES = 3


def recognise(text: str) -> str | None:
    """The command that the whole text is, give or take a "please"."""
    if len(text) > _LONGEST_COMMAND:
        return None
    if set(text.strip()) == {"?"}:
        return "help"
    words, courtesy = plain_words(text), wordbook.pattern("words", "courtesy")
    for _ in range(_MOST_COURTESIES):
        if command := wordbook.entry_for("commands", words):
            return command
        edges = [
            each
            for each in courtesy.finditer(words)
            if each.start() == 0 or each.end() == len(words)
        ]
        if not edges:
            break
        words = (words[: edges[0].start()] + words[edges[0].end() :]).strip()
    return None


def field_to_change(plan: Plan, text: str) -> str | None:
    if any(map(str.isdigit, text)):
        return None
    subject = wordbook.after("change_field", text)
    if subject is None and wordbook.has("is_wrong", text):
        subject = wordbook.pattern("words", "is_wrong").sub("", plain_words(text))
    if not subject:
        return None
    for name in plan.answers:
        labels = (translator(each)(plan.vocabulary[name].label) for each in LANGUAGES)
        if key_words(subject) in map(key_words, labels):
            return name
    # The reader knows more names for a length than its label, but only beside a value.
    named = plan.read(f"{subject} 50 mm").answers.keys() & plan.answers.keys()
    lengths = [name for name in named if plan.vocabulary[name].dimension == "length"]
    return lengths[0] if len(lengths) == 1 else None
