"""Things that customers say instead of a value, and that still tell what to do next."""

import re

from assistant.i18n import LANGUAGES, Phrase, translator
from assistant.interview.asking import next_step_prompt
from assistant.interview.choosing import choose, offer_meant, offer_named
from assistant.interview.commands import plain_words
from assistant.interview.conversation import Conversation, revised
from assistant.interview.passing import leave_drive, pass_over
from assistant.interview.picking import key_words
from assistant.interview.plan import Plan
from assistant.interview.prompt import Prompt
from assistant.interview.recording import record
from assistant.interview.verdicts import shows_result

_LONGEST_ASIDE = 80
_HAS_NONE = re.compile(
    r"(?:(?:eu )?nao (?:tenho|temos|uso|possuo)|sem|(?:(?:i|we) )?(?:dont|do not) (?:have|use)|no)"
    r"(?: (?:um|uma|an?))? (?:e ?mail|telefone|celular|whats\w*|zap|fax|empresa|phone|company|one)"
)
_SHAFTS_ARE_CLOSE = re.compile(
    r"(?!.*\b(?:nao|not|arent|\d+)\b).*\b(?:encostad\w+|colad\w+|juntos|juntinh\w+|pertinho"
    r"|bem (?:perto|proximos?)|touching|butted|close together|very close|close coupled)\b"
)
_ASKS_TO_SIZE = re.compile(r"\b(?:dimension|calcul|fazer|agora|size|now)", re.IGNORECASE)
_WANTS_A_CHANGE = re.compile(
    r"(?:(?:quero|preciso|posso|i want to|i need to|can i) )?"
    r"(?:mud(?:ar?|e)|corrig(?:ir|e)|alter(?:ar?|e)|errei|change|correct|fix|edit|wrong) (.+)"
    r"|(.+?) (?:(?:esta|ta) errad[oa]|is wrong)"
)


def hear_aside(plan: Plan, prompt: Prompt | None, text: str) -> Conversation | None:
    if len(text) > _LONGEST_ASIDE:
        return None
    words, asked = plain_words(text), prompt.target if prompt else None
    if prompt and prompt.stage == "contact" and _HAS_NONE.fullmatch(words):
        return pass_over(plan, prompt, unknown=False)
    if asked and plan.vocabulary[asked].kind == "text":
        return None
    if asked == "shaft_gap" and _SHAFTS_ARE_CLOSE.match(words) and asked not in plan.answers:
        return _without_spacer(plan)
    if name := _field_to_change(plan, words):
        return revised(plan.conversation, editing=name, doubts=(), strays=()).saying(
            Phrase("Of course.")
        )
    return _step_ahead(plan, prompt, text)


def _without_spacer(plan: Plan) -> Conversation:
    conversation = revised(plan.conversation, stock_gaps=(), editing=None).saying(
        Phrase("Then I'll look for one without a spacer. Measure the gap before you order.")
    )
    return record(plan.context, conversation, {"coupling_style": "close"}).skipping("shaft_gap")


def _field_to_change(plan: Plan, words: str) -> str | None:
    """As in "mudar a potência", which names a field and no value."""
    found = _WANTS_A_CHANGE.fullmatch(words)
    if not found or any(map(str.isdigit, words)):
        return None
    subject = found[1] or found[2]
    for name in plan.answers:
        labels = (translator(each)(plan.vocabulary[name].label) for each in LANGUAGES)
        if key_words(subject) in map(key_words, labels):
            return name
    # The reader knows more names for a length than its label, but only beside a value.
    named = plan.read(f"{subject} 50 mm").answers.keys() & plan.answers.keys()
    lengths = [name for name in named if plan.vocabulary[name].dimension == "length"]
    return lengths[0] if len(lengths) == 1 else None


def _step_ahead(plan: Plan, prompt: Prompt | None, text: str) -> Conversation | None:
    """A next step asked for while another question is open, once there is a result."""
    if (prompt and prompt.target is None) or not shows_result(plan):
        return None
    steps = next_step_prompt(plan)
    offer = offer_named(plan, steps, text)
    if offer is None:
        offer = offer_meant(plan, steps, text)
        if offer is None or offer.value != "other_side" or not _ASKS_TO_SIZE.search(text):
            return None
    return choose(Plan(plan.context, leave_drive(plan)), steps, offer)
