"""Finds the `Label: value` entries whose label is a field's own, in either language."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from assistant.answers.fields import Field, Vocabulary
from assistant.i18n import LANGUAGES, translator
from assistant.interview.reading.machines import key_words

_LABEL = re.compile(
    r"(?:^|(?<=[\n;|])|(?<=[,.] ))([^\n;|:=,.()]{1,50}(?:, (?:lado \w+|\w+ side))?)"
    r"(?:\(([^\n()]{1,12})\) ?)?(?:[:=]|\t)"
)
_ENTRY_END = re.compile(r"[\n;|]")
_ALIASES = {
    "driven": "maquina|equipamento|equipamento acionado|machine|equipment|driven equipment",
    "driver": "acionamento|prime mover",
    "equipment_tag": "tag",
    "contact_name": "contato|contact|responsavel|solicitante",
    "company": "cliente|customer|razao social",
    "email": "email",
    "phone": "tel|fone|celular|whatsapp",
    "comments": "obs|observacao|notes|remarks",
    "variable_speed": "inversor|vfd|vsd",
    "starts_per_hour": "partidas/h|partidas/hora|starts/hour|starts/h|starts/hr",
    "hours_per_day": "horas/dia|h/dia|hours/day",
    "installed_model": "acoplamento atual|acoplamento instalado|existing coupling|current coupling",
}


class Entry(NamedTuple):
    field: Field
    unit: str
    start: int
    value_start: int
    end: int


class Labels:
    def __init__(self, vocabulary: Vocabulary) -> None:
        self._fields: dict[tuple[str, ...], Field] = {}
        for field in vocabulary.values():
            for language in LANGUAGES:
                self._fields.setdefault(key_words(translator(language)(field.label)), field)
        for field in vocabulary.values():
            for name in filter(None, (field.id, *_ALIASES.get(field.id, "").split("|"))):
                self._fields.setdefault(key_words(name), field)

    def entries(self, text: str) -> Iterator[Entry]:
        """`text` is in its `plain` form."""
        if ":" not in text and "=" not in text and "\t" not in text:
            return
        labels = [
            (match, field)
            for match in _LABEL.finditer(text)
            if (field := self._fields.get(key_words(match[1])))
            and not text.endswith(("temp. ", "max. ", "min. "), 0, match.start())
        ]
        limits = [match.start() for match, _ in labels[1:]] + [len(text)]
        for (match, field), limit in zip(labels, limits, strict=False):
            stop = _ENTRY_END.search(text, match.end(), limit)
            end = stop.start() if stop else limit
            if field.multiline and (end := text.find("\n", match.end(), limit)) < 0:
                end = limit
            yield Entry(field, match[2] or "", match.start(), match.end(), end)
