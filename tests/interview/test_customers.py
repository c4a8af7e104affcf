"""Each kind of customer, from their first words to what they leave with, in both languages."""

import pytest

from assistant.i18n import translator
from assistant.sizing import select
from tests.interview.conftest import SELLER_PHONE

PHONE = "19 95555-0104"


def mm(value):
    return {"value": value, "unit": "mm"}


@pytest.fixture(params=["pt-BR", "en"])
def pick(request):
    """Of a text in Portuguese and one in English, the one for this run."""
    return lambda portuguese, english: portuguese if request.param == "pt-BR" else english


@pytest.fixture
def chat(new_chat, pick):
    return new_chat(pick("pt-BR", "en"))


def finish(chat):
    """A name and a phone number end any enquiry."""
    if chat.field == "next_step":
        chat.say(chat.labels[0])
    known = {"contact_name": "Compras", "company": "Usina Exemplo", "email": PHONE, "phone": PHONE}
    for _ in range(3):
        if chat.field:
            chat.say(known[chat.field])
    assert (chat.question, chat.answers["phone"]) == (None, PHONE)


def test_a_buyer_with_a_code_is_asked_nothing_about_the_drive(chat, pick):
    chat.say(
        pick(
            "qual o preço do 1070T10? são 2 peças, furos 55 e 60",
            "price for 2 pcs 1070T10, bores 55 and 60 mm?",
        )
    )
    assert chat.answers == {
        "need": "part",
        "installed_model": "1070T10",
        "quantity": 2,
        "driver_shaft": mm(55),
        "driven_shaft": mm(60),
    }
    assert pick("Os dois furos cabem", "Both bores fit") in chat.reply
    assert pick("Não conferi", "not checked it against") in chat.reply
    assert chat.field == "contact_name"
    finish(chat)


# The Steelflex 1070T is bored up to 67 mm, and the 1080T up to 80 mm.
def test_a_bore_too_wide_names_the_limit_and_the_next_size(chat, pick):
    chat.say("1070T10", pick("55 e 80", "55 and 80 mm"))
    assert "67 mm" in chat.reply
    assert chat.say(pick("sim", "yes")).answers["installed_model"] == "1080T10"
    assert chat.field == "quantity"


def test_a_spare_reads_as_a_spare_with_the_warning_on_makers(chat, pick):
    chat.say(
        pick(
            "vcs vendem só a grade do 1050T? preciso de 3",
            "do you sell just the grid for a 1050T? I need 3",
        )
    )
    assert chat.answers == {
        "need": "spare",
        "spare_part": "element",
        "installed_model": "1050T",
        "quantity": 3,
    }
    assert pick("Somente a grade", "Grid only") in chat.reply
    assert pick("Nunca misture", "Never mix") in chat.reply
    finish(chat)


def test_a_list_of_drives_is_that_many_items(chat, pick):
    chat.say(
        pick(
            "1) bomba centrífuga 30 cv 1750 rpm, eixos 42 e 38, gap 5 mm\n"
            "2) ventilador centrífugo 50 cv 1180 rpm\n3) bomba centrífuga 100 cv 3560 rpm",
            "1) centrifugal pump 30 hp 1750 rpm, shafts 42 and 38 mm, gap 5 mm\n"
            "2) centrifugal fan 50 hp 1180 rpm\n3) centrifugal pump 100 hp 3560 rpm",
        )
    )
    chat.say("55 mm", "60 mm", "5 mm", "60 mm", "48 mm", "5 mm")
    items = [item.answers for item in chat.conversation.items]
    assert [(e["power"]["value"], e["speed"], e["driven_shaft"]) for e in items] == [
        (30, 1750, mm(38)),
        (50, 1180, mm(60)),
        (100, 3560, mm(48)),
    ]
    finish(chat)


def test_a_list_of_codes_takes_one_answer_for_all(chat, pick):
    chat.say(
        pick(
            "preciso de 2 x 1070T10, 1 x 1080T10 e 4 x 1050T20",
            "I need 2 x 1070T10, 1 x 1080T10 and 4 x 1050T20",
        )
    )
    chat.say(pick("furo guia em todos", "pilot bores on all of them"))
    assert [
        (e.answers["quantity"], e.answers["driver_hub_finish"]) for e in chat.conversation.items
    ] == [(2, "pilot"), (1, "pilot"), (4, "pilot")]
    finish(chat)


def test_an_item_added_later_leaves_the_first_alone_and_borrows_nothing(blower, pick):
    chat = blower(language=pick("pt-BR", "en"))
    first = chat.answers
    chat.say(pick("e pro ventilador de 50 cv?", "and for the 50 hp fan?"))
    assert chat.conversation.items[0].answers == first
    assert chat.answers.keys() == {"power"}


@pytest.mark.parametrize(("choice", "powers"), [(0, [30, 75]), (1, [75])])
def test_what_could_be_a_correction_or_a_new_item_is_asked(blower, pick, choice, powers):
    chat = blower(language=pick("pt-BR", "en")).say(
        pick("bomba centrífuga 75 kW", "centrifugal pump 75 kW")
    )
    assert chat.answers["power"]["value"] == 30
    chat.say(chat.labels[choice])
    assert [item.answers["power"]["value"] for item in chat.conversation.items] == powers


def test_items_are_copied_corrected_and_removed_in_words(blower, pick):
    chat = blower(language=pick("pt-BR", "en"))
    chat.say(pick("mais um igual, mas de 37 kW", "another one like that, but 37 kW"))
    chat.say(pick("no item 1 são 22 kW", "item 1 is 22 kW"))
    assert [item.answers["power"]["value"] for item in chat.conversation.items] == [22, 37]
    chat.say(pick("tira o item 1", "remove item 1"))
    assert (len(chat.conversation.items), chat.answers["driver_shaft"]) == (1, mm(55))


BROKEN = (
    "quebrou o acoplamento da bomba, a placa tá apagada",
    "the pump coupling broke and the nameplate is worn off",
)


# The Steelflex 1070T10 is 158.8 mm across, and its hubs are 76.2 mm long.
def test_a_mechanic_has_the_old_one_identified(chat, pick):
    chat.say(pick(*BROKEN), pick("não dá pra ler", "can't read it"))
    assert [each.get("picture") for each in chat.question["choices"]][:3] == [
        "grid",
        "elastomeric",
        "disc",
    ]
    chat.say(pick("tem uma mola no meio, com graxa", "a spring inside a cover"), "159 mm", "76 mm")
    assert (chat.answers["installed_model"], chat.view["estimates"]) == (
        "1070T10",
        ["installed_model"],
    )
    finish(chat.say("55 mm", "60 mm", "1"))


def test_a_mechanic_with_only_the_shafts_gets_a_size_to_confirm(chat, pick):
    unknown = pick("não sei", "I don't know")
    chat.say(pick(*BROKEN), unknown, unknown, "38 mm", "42 mm", unknown)
    assert chat.view["show_result"]
    assert pick("Transmite no máximo", "carries at most") in chat.reply
    finish(chat)


def test_a_farmer_is_offered_the_usual_pump_and_speed(chat, pick):
    chat.say(
        pick(
            "motor a diesel que toca a bomba da irrigação",
            "diesel engine that runs my irrigation pump",
        )
    )
    asked = []
    while chat.field != "next_step":
        asked.append(chat.field)
        chat.say(
            {"power": "75 hp", "speed": pick("sim", "yes")}.get(
                chat.field, pick("não sei", "no idea")
            )
        )
    assert asked == ["cylinders", "power", "speed", "driver_shaft", "driven_shaft", "shaft_gap"]
    assert (chat.answers["driven"], chat.answers["speed"]) == ("centrifugal_pump", 1800)
    assert chat.view["estimates"] == ["driven", "speed"]
    finish(chat)


def test_another_makers_code_is_kept_and_no_rating_is_invented(chat, pick):
    chat.say(
        pick(
            "tem equivalente ao Rotex 42, furo 38 e 42?",
            "any equivalent to a Rotex 42, bores 38 and 42 mm?",
        )
    )
    assert pick("não tenho os dados", "don't have its figures") in chat.reply
    chat.say(chat.labels[0], pick("não sei. quanto custa?", "I don't know. how much is it?"))
    assert (chat.answers["installed_model"], chat.view["show_result"]) == ("Rotex 42", True)
    finish(chat)


def test_a_replacement_for_our_own_code_starts_with_its_twin(chat, pick):
    chat.say(
        pick("tem equivalente ao Falk 1070T10?", "do you have an equivalent to a Falk 1070T10?")
    )
    assert "Martin Blue-Flex T10: 1070T10" in chat.reply


def test_a_kind_that_is_not_sold_is_said_so_and_another_is_shown(chat, pick):
    chat.say(
        pick(
            "acoplamento de engrenagem para 200 hp a 1780 rpm",
            "need a gear coupling for 200 hp at 1780 rpm",
        )
    )
    assert pick("Não vendemos", "don't sell") in chat.reply
    assert pick("Dos nossos", "Of ours") in chat.say(chat.labels[0]).reply


def test_a_figure_comes_at_once_and_orders_nothing(chat, pick):
    chat.say(pick("qual o furo máximo do 1070T10?", "what is the max bore of a 1070T10?"))
    assert ("67 mm" in chat.reply, chat.answers) == (True, {})
    assert "994 N·m" in chat.say(pick("e o torque?", "and the torque?")).reply


def test_a_fitter_gets_that_sizes_figures(chat, pick):
    chat.say(
        pick(
            "como alinho e quanta graxa vai no 1060T10?",
            "how do I align a 1060T10 and how much grease?",
        )
    )
    for figure in pick(
        ("3 mm", "0,2 mm", "0,0862 kg", "aperto"), ("3 mm", "0.2 mm", "0.0862 kg", "bolt torque")
    ):
        assert figure in chat.reply


# 55 kW at 1780 rpm is 295 N·m, over the 249 N·m of a 1040T.
def test_one_that_keeps_breaking_gets_causes_limits_and_a_verdict(chat, pick):
    chat.say(
        pick(
            "o acoplamento do exaustor quebra a cada dois meses",
            "the fan coupling breaks every two months",
        )
    )
    assert pick("desalinhamento", "misalignment") in chat.reply
    assert pick("0,15 mm", "0.15 mm") in chat.say("1040T10").reply
    chat.say(
        "55 kW 1780 rpm",
        pick(
            "centrífugo. mas quero saber por que quebra tanto",
            "centrifugal. but why does it keep breaking?",
        ),
    )
    assert chat.answers["driven"].startswith("centrifugal")
    assert pick("não é adequado", "is not adequate") in chat.reply


def test_an_engineer_hears_what_is_promised_and_every_requirement_is_kept(chat, pick):
    chat.say(
        pick("bomba API 610, ATEX zona 1; atende?", "API 610 pump, ATEX zone 1; is it compliant?")
    )
    assert all(words in chat.reply for words in ("Rexnord Victory A10", "ATEX, IECEx"))
    chat.say("110 kW 2980 rpm", "65 mm", "48 mm", "180 mm")
    chat.say(chat.labels[0], pick("tem que ser antifaiscante", "it must be non-sparking"))
    assert (chat.field, chat.answers["specification"]) == ("contact_name", "api_610")
    assert "ATEX" in chat.answers["area_classification"]
    assert pick("antifaiscante", "non-sparking") in chat.answers["product_notes"]


def test_in_a_hurry_the_phone_comes_at_once(chat, pick):
    chat.say(
        pick(
            "a fábrica tá parada, preciso falar com alguém",
            "the plant is down, I need to talk to someone",
        )
    )
    assert SELLER_PHONE in chat.reply
    assert (chat.answers, chat.field) == ({"urgent": True}, "phone")
    finish(chat)


def test_the_photo_question_points_to_the_button(chat, pick):
    chat.say(pick("como eu mando a foto da placa?", "how do I send a photo of the nameplate?"))
    assert pick("botão de anexar", "attach button") in chat.reply


def test_asking_after_an_earlier_enquiry_is_a_message_for_staff(chat, pick):
    text = pick("já tem resposta da consulta que mandei?", "any reply to the enquiry I sent?")
    chat.say(text, "2026-000123")
    assert (chat.conversation.open_points, chat.answers) == (
        (text,),
        {"earlier_enquiry": "2026-000123"},
    )
    finish(chat)


def test_what_the_chat_cannot_answer_is_said_so_and_kept(chat, pick):
    text = pick("vocês fazem manutenção de redutor?", "can you repaint it in blue?")
    assert pick("não sei responder", "can't answer") in chat.say(text).reply
    assert chat.conversation.open_points == (text,)


def test_a_phone_number_answers_the_email_question(blower):
    chat = blower().say("Pedir cotação", "Pular", "Pular", f"não tenho email, me liga no {PHONE}")
    assert (chat.question, chat.answers["phone"]) == (None, PHONE)


def test_an_electric_motor_is_never_assumed_and_asked_in_one_breath(new_chat):
    chat = new_chat().say("bomba centrífuga 30 cv 1800 rpm")
    assert (chat.field, "motor elétrico" in chat.reply) == ("driver", False)


@pytest.mark.parametrize(
    "opening",
    [
        "10 cv, redução 30, 58 rpm na saída",
        "10 cv, redução 30, 58 rpm",
        "1200 Nm a 58 rpm na saída, redução 30",
    ],
)
def test_an_output_speed_or_torque_does_not_stay_on_the_motors_side(new_chat, content, opening):
    chat = new_chat(driven="belt_conveyor").say(opening, "entre o motor e o redutor")
    assert chat.answers["speed"] == 58 * 30
    results = select(content, chat.answers, translator("en"))["results"]
    assert next(r for r in results if r["line"] == "steelflex-t10")["size"] == "1020T"


@pytest.mark.parametrize(
    ("text", "wanted"),
    [
        (
            "preciso do elemento do AX 50 e do AX 70, 2 de cada",
            [("element", "AX 50"), ("element", "AX 70")],
        ),
        ("I need a cover and seals for a 1070T10", [("cover", "1070T10"), ("seals", "1070T10")]),
    ],
)
def test_several_spares_in_one_sentence_are_all_spares(new_chat, text, wanted):
    items = new_chat().say(text).conversation.items
    assert [(e.answers["spare_part"], e.answers["installed_model"]) for e in items] == wanted
    assert {each.need for each in items} == {"spare"}


def test_an_item_that_is_begun_and_left_is_not_kept(blower):
    chat = blower().say("Incluir outro item", "deixa pra lá")
    assert (len(chat.conversation.items), chat.field) == (1, "next_step")


def test_a_power_found_after_all_is_followed_by_the_speed(blower):
    chat = blower("power", "speed").say("a placa tá apagada")
    assert chat.say("achei, é 30 kW").field == "speed"


def test_drives_told_one_by_one_become_items(new_chat):
    chat = new_chat().say("a primeira é uma bomba centrífuga de 20 cv 3500 rpm")
    chat.say("a segunda é 40 cv 1770 rpm, centrífuga também", "a terceira igual a primeira")
    chat.say("a segunda é de 50 cv")
    items = [item.answers for item in chat.conversation.items]
    assert [(e["power"]["value"], e["speed"]) for e in items] == [
        (20, 3500),
        (50, 1770),
        (20, 3500),
    ]
    assert {each["driven"] for each in items} == {"centrifugal_pump"}
