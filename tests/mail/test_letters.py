from email import message_from_bytes, policy
from email.header import decode_header, make_header

import pytest

from assistant.mail.headers import address
from assistant.mail.letters import Letter, Wording, encode
from assistant.store.column_types import now

COMPANY = "Usina São João Açúcar e Álcool Indústria Comércio Exportação"


def encoded(subject="", name="", utf8=False):
    own = address("vendas@example.com", name)
    return encode(Letter("1", now(), own, own, None, Wording(subject, ""), {}), utf8=utf8)


@pytest.mark.parametrize("utf8", [False, True])
def test_a_long_accented_subject_keeps_its_spaces_wherever_it_is_folded(utf8):
    for length in range(1, 80):
        subject = f"Nova consulta 2026-000001 · {'a' * length} {COMPANY}"
        data = encoded(subject, utf8=utf8)
        assert message_from_bytes(data, policy=policy.default)["Subject"] == subject
        assert data.isascii()
        assert max(map(len, data.splitlines())) <= 78


def test_a_long_accented_name_keeps_its_spaces():
    for length in range(1, 40):
        name = f"{'a' * length} {COMPANY}"[:60].strip()
        written = message_from_bytes(encoded(name=name))["From"]
        shown = str(make_header(decode_header(written)))
        assert shown.split() == [*name.split(), "<vendas@example.com>"]
