"""Picks one of a field's choices, or yes or no, from a short reply."""

import re
from typing import Any

from rapidfuzz.distance import OSA

from assistant.answers.fields import Field, Vocabulary
from assistant.i18n import LANGUAGES, translator
from assistant.interview.reading.spelling import singular, words_of

_YES = frozenset(
    words_of(
        "sim s yes y yeah yep yup true verdadeiro 1 x claro isso certo correto positivo tem "
        "possui usa "
        "com sure ok correct right exato uhum aham ss quero preciso has does"
    )
)
_NO = frozenset(
    words_of("nao n no nope nah false falso 0 negativo sem nenhum nenhuma none not nunca")
)
_HAS_GEARBOX = _YES | {"redutor", "gearbox", "reducer", "there", "with"}
_UNSURE = frozenset(
    words_of("sei lembro certeza talvez know idea ideia maybe unsure entendi ou or")
)
_PADDING = frozenset(
    words_of(
        "a o as os e eh de do da um uma na em the it is its s an on at of in tipo type acho que "
        "por favor please fica vai ele ela mesmo i think"
    )
)
_ALIASES: dict[str, dict[str, str]] = {
    "driver": {
        "electric_motor": "eletrico|eletrica|electric|electrical|trifasico|inducao|weg",
        "combustion_engine": "diesel|gasolina|gasoline|petrol|engine|combustao|explosao",
    },
    "fuel": {"gasoline": "petrol", "gas": "gas natural|natural gas|gnv|glp|biogas|lpg"},
    "coupling_position": {
        "direct": "nao|no|nao tem|direto|direta|direct|sem|none|nenhum|nao tem redutor",
        "before_gearbox": "antes|entrada|no motor|before|input|antes redutor"
        "|entrada redutor|lado motor"
        "|motor side|alta|high speed side|input side|before gearbox|gearbox input",
        "after_gearbox": "depois|apos|saida|after|behind|output|depois redutor|saida redutor|baixa"
        "|lado maquina|machine side|low speed side|output side|after gearbox|gearbox output",
    },
    "driven_load": {
        "regular": "uniforme|uniform|constante|constant|steady|even|estavel|carga uniforme"
        "|carga regular|carga constante|uniform load|regular load|steady load|even load",
        "irregular": "nao uniforme|non uniform|not uniform|nonuniform|desuniforme|uneven|not even"
        "|variavel|variable|carga irregular|carga variavel|irregular load|uneven load",
    },
    "peak_kind": {
        "reversing": "reversao|com reversao|reversivel|reverte",
        "non_reversing": "sem reversao|nao reverte",
        "occasional": "raro|rare|vezes|vez quando",
    },
    "coupling_style": {"close": "nao|no|sem|without|no spacer", "spacer": "sim|yes|com|espacador"},
    "family": {"any": "tanto faz|qualquer|qualquer um|nao|no|whatever", "elastomeric": "borracha"},
    "mounting": {"horizontal": "deitado|h", "vertical": "pe|v"},
    "shock": {"smooth": "nao|no|sem choque|none", "heavy": "forte|severe"},
    "vibration": {"low": "baixa|nao|no", "high": "muita|forte"},
}
_LONGEST_REPLY = 12


def _key(text: str) -> tuple[str, ...]:
    words = words_of(text.replace("½", " 1/2"))
    return tuple(singular(word) for word in words if word not in _PADDING) or tuple(words)


def yes_or_no(text: str) -> bool | None:
    words = words_of(text)
    if not words or not _UNSURE.isdisjoint(words) or ("sure" in words and "not" in words):
        return None
    if len(words) > 1 and (words[0] in ("0", "1", "x", "s", "n") or text.rstrip().endswith("?")):
        return None
    if words[0] in ("sim", "yes"):
        return True
    # Only the opening clause is the reply: "sem inversor" does not answer another question.
    words = words_of(re.split(r"[,.;!\n]| - ", text, maxsplit=1)[0])
    rest = [word for word in words if word not in _PADDING or len(words) == 1]
    if rest and all(word in _YES | _NO for word in rest):
        return _NO.isdisjoint(rest)
    return None


class Choices:
    def __init__(self, vocabulary: Vocabulary) -> None:
        self._spellings = {
            field.id: _spellings(field) for field in vocabulary.values() if field.kind == "choice"
        }

    def pick(self, field: Field, text: str) -> list[Any]:
        """The values that the whole text may mean."""
        if field.kind == "boolean":
            reply = yes_or_no(text)
            return [] if reply is None else [reply]
        spellings, typed = self._spellings[field.id], _key(text)
        if field.id == "coupling_position" and typed and _HAS_GEARBOX.issuperset(typed):
            return ["before_gearbox", "after_gearbox"]
        if typed[:1] in (("sim",), ("yes",)) and typed not in spellings:
            typed = typed[1:]
        if typed in spellings:
            return [spellings[typed]]
        if not typed or len(typed) > _LONGEST_REPLY:
            return []
        denies = not _NO.isdisjoint(typed)
        matching = [
            value
            for words, value in spellings.items()
            if all(any(_abbreviates(part, word) for word in words) for part in typed)
            and (denies or _NO.isdisjoint(words) or value == "none")
        ]
        return list(dict.fromkeys(matching))


def _abbreviates(typed: str, word: str) -> bool:
    if typed == word or (len(typed) >= 3 and typed.isalpha() and word.startswith(typed)):
        return True
    return len(typed) >= 6 and OSA.distance(typed, word, score_cutoff=1) <= 1


def _spellings(field: Field) -> dict[tuple[str, ...], str]:
    spellings: dict[tuple[str, ...], str] = {}
    for choice in field.choices:
        for language in LANGUAGES:
            spellings.setdefault(_key(translator(language)(choice.label)), choice.value)
    for choice in field.choices:
        aliases = _ALIASES.get(field.id, {}).get(choice.value, "")
        if choice.value == "none":
            aliases = "nao|no|nada|nenhum|nenhuma|nao tem|sem|nothing|nope"
        for alias in filter(None, (choice.value, *aliases.split("|"))):
            spellings.setdefault(_key(alias), choice.value)
    return spellings
