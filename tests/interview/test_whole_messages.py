from assistant import sizing
from assistant.i18n import translator

TWO_ITEMS = "1) centrifugal pump 15 kW 2930 rpm\n2) hammer mill 55 kW 1480 rpm, shafts 65 and 70 mm"


def test_each_item_of_a_message_keeps_its_own_values(new_chat):
    first, second = (item.answers for item in new_chat("en").say(TWO_ITEMS).conversation.items)
    assert (first["driven"], first["speed"]) == ("centrifugal_pump", 2930)
    assert first.keys().isdisjoint({"driver_shaft", "driven_shaft"})
    assert (second["speed"], second["driven_shaft"]) == (1480, {"value": 70, "unit": "mm"})


def test_the_usual_machine_is_an_estimate_until_the_customer_names_one(new_chat):
    chat = new_chat("en").say("chilled water pump, 30 kW, 1470 rpm")
    assert (chat.answers["driven"], chat.view["estimates"]) == ("centrifugal_pump", ["driven"])
    assert "which is the usual kind" in chat.reply
    assert chat.say("it is a centrifugal pump").view["estimates"] == []


def test_a_vague_machine_is_asked_only_where_its_kinds_differ_in_size(content, new_chat):
    def sizes(power):
        drive = {"power": {"value": power, "unit": "kW"}, "speed": 1750}
        reports = (
            sizing.select(content, drive | {"driven": each}, translator("en"))
            for each in ("stone_crusher", "hammer_crusher")
        )
        return {next(r["size"] for r in each["results"] if r["size"]) for each in reports}

    alike = next(power for power in range(1, 60) if len(sizes(power)) == 1)
    apart = next(power for power in range(1, 60) if len(sizes(power)) == 2)
    taken = new_chat("en").say(f"crusher, {alike} kW, 1750 rpm")
    assert taken.answers["driven"] in ("stone_crusher", "hammer_crusher")
    assert "gives the same size" in taken.reply
    assert new_chat("en").say(f"crusher, {apart} kW, 1750 rpm").field == "driven"


def test_the_chat_says_what_it_made_no_use_of(new_chat):
    chat = new_chat("en").say("lobe blower, 30 kW, 1470 rpm, and the thingummy is 85 mm")
    assert "“and the thingummy is 85 mm”" in chat.reply


def test_an_estimate_from_a_message_outlasts_the_next_answer(new_chat):
    chat = new_chat("en").say("centrifugal pump, 15 kW, 2930 rpm, 42/32", "make it 18.5 kW")
    assert chat.answers["driven_shaft"] == {"value": 32, "unit": "mm"}
    assert sorted(chat.view["estimates"]) == ["driven_shaft", "driver_shaft"]
