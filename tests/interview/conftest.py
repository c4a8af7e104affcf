import json

import pytest

from assistant.interview import Conversation, Interviewer
from assistant.services.selections import SelectionCache

SELLER_PHONE = "+55 11 5555-0100"
FORMS = {
    "pump-sheet": ("power", "speed", "fuel", "hours_per_day", "quantity", "comments", "address"),
    "taper-order": ("tapered_shaft", "taper_diameter", "taper_ratio"),
}
BLOWER = {
    "driver": "electric_motor",
    "driven": "lobe_blower",
    "power": {"value": 30, "unit": "kW"},
    "coupling_position": "direct",
    "speed": 1800,
    "driver_shaft": {"value": 55, "unit": "mm"},
    "driven_shaft": {"value": 45, "unit": "mm"},
    "shaft_gap": {"value": 100, "unit": "mm"},
}


class Chat:
    """A customer's side of a conversation, which is stored and loaded between turns."""

    def __init__(self, interviewer, conversation):
        self.interviewer = interviewer
        self._keep(conversation)

    def say(self, *messages):
        for text in messages:
            self._keep(self.interviewer.take_message(self.conversation, text))
        return self

    def change(self, **changes):
        self._keep(self.interviewer.change(self.conversation, **changes))
        return self

    def edit(self, field):
        self._keep(self.interviewer.edit(self.conversation, field))
        return self

    def _keep(self, conversation):
        self.conversation = Conversation.from_json(json.loads(json.dumps(conversation.to_json())))
        assert self.conversation == conversation
        self.view = self.interviewer.view(self.conversation)
        self.answers, self.reply = self.view["answers"], self.view["reply"]
        self.question = self.view["question"]
        self.field = self.question and self.question["field"]
        self.labels = [each["label"] for each in self.question["choices"]] if self.question else []
        assert self.reply
        assert (self.view["stage"] == "review") == (self.question is None)


@pytest.fixture(scope="session")
def interviewer(content):
    return Interviewer(content, SelectionCache(content), FORMS, seller_phone=SELLER_PHONE)


@pytest.fixture(scope="session")
def new_chat(interviewer):
    def start(language="pt-BR", form=None, **answers):
        return Chat(interviewer, interviewer.start(language, form, answers))

    return start


@pytest.fixture(scope="session")
def blower(new_chat):
    """A chat about the Victory catalog's example, less the answers named and with any changes."""

    def start(*without, **changes):
        answers = {name: value for name, value in BLOWER.items() if name not in without}
        return new_chat(**answers | changes)

    return start
