"""The number that was asked for, inside a sentence: "na placa tá 3500", "about 5 3/4 across"."""

from assistant.interview import wordbook
from assistant.interview.intents.inquiries import AMOUNT
from assistant.interview.intents.statements import NOTHING
from assistant.interview.questions.plan import Plan
from assistant.reading import Reading

_LONGEST_LEAD = 3


def value_in_sentence(plan: Plan, asked: str | None, text: str) -> Reading:
    """Only where known words lead up to the one number, or follow it: "tem 10 anos" is no speed."""
    amounts = list(AMOUNT.finditer(text))
    if not (asked and plan.vocabulary[asked].is_numeric and len(amounts) == 1):
        return NOTHING
    before, after = text[: amounts[0].start()], text[amounts[0].end() :].strip(" .,!")
    words = wordbook.plain_words(before).split()
    leads = not words or any(
        wordbook.is_all("leads_value", " ".join(words[-count:]))
        for count in range(1, _LONGEST_LEAD + 1)
    )
    trails = not after or wordbook.is_all("trails_value", after)
    is_about_other = set(wordbook.entries_in("fields", before)) - {asked}
    if not (leads and trails) or is_about_other or wordbook.has("negation", before):
        return NOTHING
    return plan.read(amounts[0][0], asked)
