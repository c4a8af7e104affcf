"""Which of the options on offer a message points at: its label, "centrífuga", "the second"."""

from collections import Counter

from assistant.i18n import LANGUAGES, translator
from assistant.interview import wordbook
from assistant.interview.questions.plan import Plan
from assistant.interview.questions.prompt import Offer, Prompt
from assistant.interview.speech import say
from assistant.interview.wordbook import plain_words
from assistant.text import fold

_LONGEST_LABEL = 200
_LONGEST_ANSWER = 80
_SHORTEST_STEM = 4


def offer_named(plan: Plan, prompt: Prompt, text: str) -> Offer | None:
    if len(text) > _LONGEST_LABEL or not prompt.offers:
        return None
    wanted = _comparable(text)
    # The same digits can be two numbers, as in 1.750, so only words cross languages.
    has_digits = any(character.isdigit() for character in text)
    own = plan.conversation.language
    for language in (own,) if has_digits else dict.fromkeys((own, *LANGUAGES)):
        _ = translator(language)
        for offer in prompt.offers:
            if wanted == _comparable(say(plan.context.content, offer.label, _)):
                return offer
    return next((offer for offer in prompt.offers if offer.value == text), None)


def offer_by_place(prompt: Prompt, text: str) -> Offer | None:
    if not prompt.offers or len(text) > _LONGEST_ANSWER:
        return None
    words = " ".join(key_words(text))
    if wordbook.is_all("last", words) and not wordbook.entry_for("commands", words):
        return prompt.offers[-1]
    place = wordbook.entry_for("ordinals", words) or wordbook.after("option", text) or ""
    places = {str(number): offer for number, offer in enumerate(prompt.offers, 1)}
    return places.get(place)


def step_meant(steps: Prompt, text: str) -> Offer | None:
    """A next step asked for in other words, where just one fits."""
    if len(text) > _LONGEST_ANSWER or "@" in text or any(map(str.isdigit, text)):
        return None
    named = [] if wordbook.has("negation", text) else wordbook.entries_in("steps", text)
    fitting = [offer for offer in steps.offers if offer.value in named]
    return fitting[0] if len(fitting) == 1 else None


def offers_described(plan: Plan, prompt: Prompt, text: str) -> list[Offer]:
    """Those whose label has every word of the text. A number is a value, never a description."""
    if len(text) > _LONGEST_ANSWER or text.endswith("?") or any(map(str.isdigit, text)):
        return []
    words = key_words(text)
    for language in dict.fromkeys((plan.conversation.language, *LANGUAGES)) if words else ():
        labels = _labels(plan, prompt, language)
        pairs = zip(prompt.offers, labels, strict=True)
        if fitting := [offer for offer, label in pairs if _describes(words, label)]:
            return fitting
    return []


def kinds_named(plan: Plan, machines: list[str], text: str) -> list[str]:
    """Those of the machines whose name has a word in the text that no other's has."""
    language, known = plan.conversation.language, plan.context.content.machines
    names = {each: set(map(_stem, key_words(known[each].names[language]))) for each in machines}
    counts = Counter(word for words in names.values() for word in words)
    said = {
        _stem(word)
        for word in key_words(text)
        if len(word) > _SHORTEST_STEM
        and counts[_stem(word)] == 1
        and not _is_generic(plan, machines, word)
    }
    return [each for each, words in names.items() if words & said]


def _is_generic(plan: Plan, machines: list[str], word: str) -> bool:
    """Only one name may have "shredder" in it, and the word still stand for several machines."""
    options = (option for doubt in plan.read(word).doubts for option in doubt.options)
    return sum(option.answers.get("driven") in machines for option in options) > 1


def completed(plan: Plan, prompt: Prompt, text: str) -> str | None:
    """The text with what the options share: "de lama" among pumps, "cavalos" after a number."""
    if len(text) > _LONGEST_ANSWER or any(map(str.isdigit, text)) or wordbook.has("negation", text):
        return None
    labels = [label.split() for label in _labels(plan, prompt, plan.conversation.language)]
    for word in labels[0] if len(labels) > 1 else ():
        if key_words(word) and all(word.lower() in map(str.lower, label) for label in labels):
            rest = " ".join(key_words(text)) if word[0].isdigit() else text
            return f"{word} {rest}" if word == labels[0][0] else f"{rest} {word}"
    return None


def key_words(text: str) -> list[str]:
    filler = wordbook.pattern("words", "filler")
    return [word for word in plain_words(text).split() if not filler.fullmatch(word)]


def _labels(plan: Plan, prompt: Prompt, language: str) -> list[str]:
    _ = translator(language)
    return [say(plan.context.content, offer.label, _) for offer in prompt.offers]


def _comparable(text: str) -> str:
    return " ".join(fold(text).split()).rstrip(".!")


def _describes(words: list[str], label: str) -> bool:
    if wordbook.has("negation", " ".join(words)) != wordbook.has("negation", label):
        return False
    stems = {_stem(word) for word in key_words(label)}
    return all(_stem(word) in stems for word in words)


def _stem(word: str) -> str:
    endings = (size for size in (2, 1) if wordbook.is_all("ending", word[-size:]))
    return word[: -next(endings, 0) or None] if len(word) > _SHORTEST_STEM else word
