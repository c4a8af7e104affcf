"""What customers ask about, from forms/topics.toml."""

from collections.abc import Mapping, Sequence
from functools import cache
from typing import NamedTuple

from marshmallow import Schema, fields

from assistant.content.faults import ContentError, Fault
from assistant.content.toml_files import read_toml
from assistant.folders import FORMS


class Topic(NamedTuple):
    id: str
    text: str = ""
    figures: Sequence[str] = ()
    checks: Sequence[str] = ()
    """The checks of a result that say it better than the bare figures."""
    families: Sequence[str] = ()
    unless: Sequence[str] = ()
    told: bool = False
    for_staff: bool = False


class _TopicSchema(Schema):
    id = fields.String(required=True)
    text = fields.String()
    figures = fields.List(fields.String())
    checks = fields.List(fields.String())
    families = fields.List(fields.String())
    unless = fields.List(fields.String())
    told = fields.Boolean()
    for_staff = fields.Boolean()


class _TopicsSchema(Schema):
    topic = fields.List(fields.Nested(_TopicSchema), required=True)


@cache
def topics() -> Mapping[str, Topic]:
    faults: list[Fault] = []
    data = read_toml(FORMS / "topics.toml", _TopicsSchema(), faults)
    if data is None:
        raise ContentError(faults)
    return {entry["id"]: Topic(**entry) for entry in data["topic"]}
