import pytest

from assistant.i18n import LANGUAGES
from assistant.text import fold


@pytest.mark.parametrize("language", LANGUAGES)
def test_an_exact_name_in_either_language_picks_its_machine(content, reader, language):
    for machine in content.machines.values():
        for name in machine.names.values():
            for text in (name, fold(name).upper(), f"{name}, 30 kW"):
                assert reader.read(text, language).answers.get("driven") == machine.id, text
            assert reader.read_value("driven", name, language) == machine.id
            assert reader.search_machines(name, language)[0] is machine


def test_every_synonym_picks_its_machine(content, reader):
    for machine in content.machines.values():
        for language, synonyms in machine.synonyms.items():
            for synonym in synonyms:
                assert reader.read(synonym, language).answers.get("driven") == machine.id, synonym


def test_a_generic_word_asks_which_machine_it_is(reader):
    reading = reader.read("é uma bomba", "pt-BR")
    (doubt,) = reading.doubts
    assert reading.answers == {}
    assert doubt.options[0] == ("Bomba centrífuga", {"driven": "centrifugal_pump"})


def test_a_word_that_names_a_shafts_side_leaves_a_known_machine_alone(reader):
    reading = reader.read("eixo do gerador 60 mm", "pt-BR", None, {"driven": "welding_generator"})
    assert (list(reading.answers), reading.doubts) == (["driven_shaft"], ())


def test_two_machines_are_a_doubt(reader):
    (doubt,) = reader.read("belt conveyor feeding a jaw crusher", "en").doubts
    assert [each.answers["driven"] for each in doubt.options] == ["belt_conveyor", "stone_crusher"]


@pytest.mark.parametrize(
    ("query", "best"),
    [
        ("bom", "centrifugal_pump"),
        ("bomba eng", "gear_pump"),
        ("peneria vibr", "vibrating_screen"),
        ("hamer mill", "hammer_mill"),
        ("lobe_blower", "lobe_blower"),
        ("redler", "flight_conveyor"),
    ],
)
def test_the_picker_takes_prefixes_typos_and_ids(reader, query, best):
    assert reader.search_machines(query, "pt-BR")[0].id == best


def test_the_picker_starts_with_the_common_machines(content, reader):
    common = [machine for machine in content.machines.values() if machine.common]
    assert reader.search_machines(" ", "en", limit=4) == common[:4]
    assert reader.search_machines("zzzzqq", "en") == []


@pytest.mark.parametrize(
    "query", ["máquina de sorvete", "máquina de café", "ice cream machine", "cadeira de rodas"]
)
def test_the_picker_offers_nothing_for_a_machine_that_shares_one_word(reader, query):
    assert reader.search_machines(query, "pt-BR") == []


@pytest.mark.parametrize(
    ("query", "best"),
    [
        ("ventuinha", "centrifugal_fan"),
        ("TC", "belt_conveyor"),
        ("injetora", "plastic_extruder"),
        ("bomba de chocolate", "centrifugal_pump"),
    ],
)
def test_an_everyday_word_leads_to_the_likely_machines_without_picking_one(reader, query, best):
    reading = reader.read(query, "pt-BR")
    assert reader.search_machines(query, "pt-BR")[0].id == best
    assert (reading.answers, reading.doubts[0].options[0].answers) == ({}, {"driven": best})
