from hypothesis import given
from hypothesis import strategies as st

from assistant.documents.theme import BODY


@given(st.text("aWç Ł&\n", max_size=300), st.integers(20, 300))
def test_wrapping_keeps_every_character_and_stays_inside_the_width(text, width):
    lines = BODY.wrap(text, width)
    assert "".join("".join(lines).split()) == "".join(text.split())
    assert all(BODY.width(line.strip()) <= width + 0.02 for line in lines)


@given(st.text(max_size=50))
def test_any_text_is_shown_as_plain_ascii_operators(text):
    shown = BODY.face.show(text, BODY.size)
    assert shown.isascii()
    assert "(" not in shown
