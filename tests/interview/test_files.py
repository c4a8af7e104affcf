import pytest

from assistant.interview import Arrival, Conversation
from assistant.reading import Item
from tests.documents.samples import mm, quantity
from tests.support.api import BLOWER

PLATE = {"power": [quantity(100, "hp")], "speed": [1780, 1700], "motor_frame": ["404TS"]}
BEST = {name: values[0] for name, values in PLATE.items()}
PHOTO = Arrival("a", True, sightings=(PLATE,), was_read=True)


class Chat:
    def __init__(self, interviewer, language="en", **answers):
        self.interviewer = interviewer
        self.conversation = interviewer.change(interviewer.start(language), answers=answers)

    def _stored(self, conversation):
        self.conversation = Conversation.from_json(conversation.to_json())
        return self

    def send(self, arrival):
        return self._stored(self.interviewer.take_file(self.conversation, arrival))

    def send_text(self, *items, estimates=()):
        return self.send(
            Arrival("b", False, tuple(Item(each, (), {}, estimates) for each in items))
        )

    def say(self, text):
        return self._stored(self.interviewer.take_message(self.conversation, text))

    def pick(self, value):
        choices = self.view["question"]["choices"]
        return self.say(next(each["label"] for each in choices if each["value"] == value))

    @property
    def view(self):
        return self.interviewer.view(self.conversation)

    @property
    def is_asked(self):
        return (self.view["question"] or {}).get("field") == "file_values"

    def values(self, *names):
        return [{n: e.answers[n] for n in names if n in e.answers} for e in self.conversation.items]


@pytest.fixture
def start(interviewer):
    return lambda language="en", **answers: Chat(interviewer, language, **answers)


@pytest.mark.parametrize(
    ("language", "yes"),
    [("en", "Yes, that's right"), ("en", "yep"), ("pt-BR", "sim, tá certo"), ("pt-BR", "confere")],
)
def test_nothing_from_a_picture_counts_before_a_yes(start, language, yes):
    chat = start(language).send(PHOTO)
    assert chat.view["answers"] == {}
    assert "404TS" in chat.view["question"]["text"]
    assert chat.say(yes).values(*PLATE) == [BEST]
    assert not chat.is_asked


@pytest.mark.parametrize("no", ["no", "Don't use these", "I don't know"])
def test_a_no_takes_nothing(start, no):
    chat = start().send(PHOTO).say(no)
    assert (chat.view["answers"], chat.is_asked) == ({}, False)


@pytest.mark.parametrize("correction", ["1700 rpm", "no, 1700 rpm", "1700"])
def test_a_correction_does_not_confirm_the_rest(start, correction):
    chat = start().send(PHOTO).say(correction)
    assert (chat.view["answers"], chat.is_asked) == ({}, True)
    assert chat.say("yes").values(*PLATE) == [BEST | {"speed": 1700}]


def test_a_yes_may_come_with_changes_or_more(start):
    chat = start().send(PHOTO)
    power, _speed, frame = (each["label"] for each in chat.view["question"]["seen"]["values"])
    assert chat.say(f"Yes, that's right\n{power}: much").is_asked
    chat.say(f"Yes, that's right\n{power}: 75 kW\n{frame}: —")
    assert chat.values(*PLATE) == [{"power": quantity(75, "kW"), "speed": 1780}]
    chat = start().send(PHOTO).say("yes, it drives a centrifugal pump")
    assert chat.values("driven", *PLATE) == [BEST | {"driven": "centrifugal_pump"}]


def test_an_ignored_picture_waits_once_and_is_then_let_go(start):
    chat = start().send(PHOTO).say("centrifugal pump")
    assert (chat.is_asked, chat.values("driven", *PLATE)) == (
        True,
        [{"driven": "centrifugal_pump"}],
    )
    chat.say("motor shaft 55 mm")
    assert (chat.is_asked, chat.values(*PLATE)) == (False, [{}])


def test_a_removed_picture_is_no_longer_asked_about(start):
    chat = start().send(PHOTO)
    chat.conversation = chat.interviewer.drop_file(chat.conversation, "a")
    assert not chat.is_asked


def test_a_motors_speed_stays_on_its_side_of_a_known_gearbox(start):
    chat = start(coupling_position="after_gearbox", gear_ratio=20).send(PHOTO).say("yes")
    assert chat.values("speed", "motor_speed") == [{"motor_speed": 1780}]


@pytest.mark.parametrize("send", [lambda chat: chat.send(PHOTO), lambda chat: chat.send_text(BEST)])
def test_another_motor_never_overwrites_an_item_unasked(start, send):
    own = {"power": BLOWER["power"], "driver_shaft": mm(55)}
    chat = send(start(**BLOWER)).say("yes")
    assert (chat.is_asked, chat.values(*own)) == (True, [own])
    assert chat.pick("another").values(*own) == [own, {"power": BEST["power"]}]
    assert send(start(**BLOWER)).pick("correct").values(*own) == [own | {"power": BEST["power"]}]


def test_a_files_estimate_gives_way_to_an_answer(start):
    stated = {"speed": 1750, "driver_shaft": mm(48)}
    chat = start(speed=1180).send_text(stated, estimates=tuple(stated))
    assert (chat.values(*stated), chat.view["estimates"]) == (
        [stated | {"speed": 1180}],
        ["driver_shaft"],
    )


def test_a_list_is_added_once_and_corrected_by_its_tags(start):
    rows = [{"equipment_tag": tag, "power": quantity(5, "kW"), "speed": 1750} for tag in "AB"]
    chat = start(**BLOWER).send_text(*rows).send_text(*rows)
    assert chat.values("speed") == [{"speed": 1800}, {"speed": 1750}, {"speed": 1750}]
    chat.send_text(rows[0], rows[1] | {"speed": 1160}).pick("correct")
    assert chat.values("speed") == [{"speed": 1800}, {"speed": 1750}, {"speed": 1160}]
