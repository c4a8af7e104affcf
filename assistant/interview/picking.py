"""Which of the options on offer a partial answer points at: "centrífuga", "cv", "the second"."""

import re

from assistant.i18n import LANGUAGES, translator
from assistant.interview.commands import plain_words
from assistant.interview.plan import Plan
from assistant.interview.prompt import Offer, Prompt
from assistant.interview.speech import say

_LONGEST_ANSWER = 80
_SHORTEST_STEM = 4
_ENDING = re.compile(r"(?:[aeo]s?|s|al)$")
_ORDINALS = (
    "primeir[ao]|first|1st|1[ao]",
    "segund[ao]|second|2nd|2[ao]",
    "terceir[ao]|third|3rd|3[ao]",
    "quart[ao]|fourth|4th|4[ao]",
    "quint[ao]|fifth|5th|5[ao]",
    "sext[ao]|sixth|6th|6[ao]",
    "setim[ao]|seventh|7th|7[ao]",
    "oitav[ao]|eighth|8th|8[ao]",
)
_FILLER = re.compile(
    r"[aeo]s?|eh|um|uma|d[aeo]s?|na|em|ess[ae]|aquel[ae]|mesm[ao]|eu|acho|que|quero|pode|ser|tipo"
    r"|sim|por|favor|opcao|the|an|one|it|its|is|of|in|that|i|think|want|type|kind|yes|please|option"
)
_NEGATIONS = frozenset({"nao", "sem", "no", "not", "without"})
_NONE_OF_THESE = re.compile(
    r"(?:nao )?(?:e )?(?:nenhuma?(?: (?:d[ae]s|dess[ae]s|dest[ae]s|del[ae]s)(?: \w+)?)?"
    r"|outr[ao](?: maquina| tipo| coisa| valor)?)|nao (?:esta|ta|tem) (?:na lista|ai)"
    r"|(?:no )?(?:its )?(?:(?:none|neither)(?: of (?:these|those|them|the above))?"
    r"|(?:an)?other(?: one| machine| kind)?|something else|not (?:listed|(?:on|in) the list))"
)


def rejects_all(text: str) -> bool:
    return bool(_NONE_OF_THESE.fullmatch(plain_words(text[:_LONGEST_ANSWER])))


def offer_by_place(prompt: Prompt, text: str) -> Offer | None:
    if not prompt.offers or len(text) > _LONGEST_ANSWER:
        return None
    numbered = re.fullmatch(r"(?:a |the )?(?:opcao|option) ([1-9])", plain_words(text))
    words = " ".join(key_words(text))
    if re.fullmatch("ultim[ao]|last", words):
        return prompt.offers[-1]
    for place, (offer, ordinal) in enumerate(zip(prompt.offers, _ORDINALS, strict=False), 1):
        if re.fullmatch(ordinal, words) or (numbered and int(numbered[1]) == place):
            return offer
    return None


def offers_described(plan: Plan, prompt: Prompt, text: str) -> list[Offer]:
    """Those whose label has every word of the text. A number is a value, never a description."""
    if len(text) > _LONGEST_ANSWER or text.endswith("?") or any(map(str.isdigit, text)):
        return []
    words = key_words(text)
    for language in dict.fromkeys((plan.conversation.language, *LANGUAGES)) if words else ():
        labels = _label_words(plan, prompt, language)
        pairs = zip(prompt.offers, labels, strict=True)
        if fitting := [offer for offer, label in pairs if _describes(words, label)]:
            return fitting
    return []


def completed(plan: Plan, prompt: Prompt, text: str) -> str | None:
    """The text with what the options share: "de lama" among pumps, "cavalos" after a number."""
    if len(text) > _LONGEST_ANSWER or any(map(str.isdigit, text)):
        return None
    if not _NEGATIONS.isdisjoint(key_words(text)):
        return None
    _ = translator(plan.conversation.language)
    labels = [say(plan.context.content, offer.label, _).split() for offer in prompt.offers]
    for word in labels[0] if len(labels) > 1 else ():
        if key_words(word) and all(word.lower() in map(str.lower, label) for label in labels):
            rest = " ".join(key_words(text)) if word[0].isdigit() else text
            return f"{word} {rest}" if word == labels[0][0] else f"{rest} {word}"
    return None


def _label_words(plan: Plan, prompt: Prompt, language: str) -> list[list[str]]:
    _ = translator(language)
    return [key_words(say(plan.context.content, offer.label, _)) for offer in prompt.offers]


def key_words(text: str) -> list[str]:
    return [word for word in plain_words(text).split() if not _FILLER.fullmatch(word)]


def _describes(words: list[str], label: list[str]) -> bool:
    if _NEGATIONS.isdisjoint(words) != _NEGATIONS.isdisjoint(label):
        return False
    stems = {_stem(word) for word in label}
    return all(_stem(word) in stems for word in words)


def _stem(word: str) -> str:
    return _ENDING.sub("", word) if len(word) > _SHORTEST_STEM else word
