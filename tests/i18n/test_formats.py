import datetime

import pytest
from babel.numbers import format_decimal
from hypothesis import given
from hypothesis import strategies as st

from assistant.i18n import LANGUAGES, Phrase, match_language, translator


@given(st.integers(-(10**12), 10**12), st.sampled_from(LANGUAGES))
def test_numbers_come_out_as_babel_writes_them(thousandths, language):
    _ = translator(language)
    assert _.number(thousandths / 1000) == format_decimal(thousandths / 1000, locale=_.locale)


def test_dates_are_unambiguous_in_each_language():
    day = datetime.date(2027, 3, 4)
    assert translator("pt-BR").date(day) == "04/03/2027"
    assert translator("en").date(day) == "Mar 4, 2027"


def test_braces_in_a_users_text_stay_text():
    assert translator("en").say(Phrase("Read {text}", text="{0.__class__}")) == "Read {0.__class__}"


@pytest.mark.parametrize(
    ("tags", "expected"), [(["en-GB"], "en"), (["de", "pt_PT", "en"], "pt-BR"), (["de"], "pt-BR")]
)
def test_the_first_language_that_we_speak_is_chosen(tags, expected):
    assert match_language(tags) == expected
