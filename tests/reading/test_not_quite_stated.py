"""Values that stand in a message and are not, as they stand, the coupling's."""

import pytest


@pytest.mark.parametrize(
    ("text", "language", "field"),
    [
        ("gap is 5 in less 1/4", "en", "shaft_gap"),
        ("espaço de 300 mm pra montar", "pt-BR", "shaft_gap"),
        ("motor 1750 rpm, pulley ratio 3:1", "en", "speed"),
        ("motor 1750 rpm with a 2:1 belt drive", "en", "speed"),
        ("motor 1750 rpm, relação de polias 3:1", "pt-BR", "speed"),
        ("motor 1750 rpm, redução por correia 2:1", "pt-BR", "speed"),
    ],
)
def test_it_is_asked(reader, text, language, field):
    reading = reader.read(text, language)
    assert field not in reading.answers
    assert any(field in each.answers for doubt in reading.doubts for each in doubt.options)


@pytest.mark.parametrize(
    ("text", "language"),
    [
        ("ELEMENTO ACOPLAMENTO; MODELO: NORMEX E-194", "pt-BR"),
        ("GRID,COUPLING: FALK 1100T10", "en"),
    ],
)
def test_a_purchasing_text_that_begins_with_a_part_is_for_a_spare(reader, text, language):
    answers = reader.read(text, language).answers
    assert (answers["need"], answers["spare_part"]) == ("spare", "element")
