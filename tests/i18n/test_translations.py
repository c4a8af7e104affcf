import re

import pytest

from assistant.i18n.extraction import DOMAINS, source_messages, stored_translations

PLACEHOLDER = re.compile(r"\{\w+\}")


@pytest.mark.parametrize("domain", DOMAINS)
def test_the_catalog_matches_the_source_and_is_fully_translated(domain):
    """`make translations` brings the catalogs up to date."""
    stored = stored_translations(domain)
    assert set(stored) == set(source_messages(domain))
    assert [message for message, text in stored.items() if not text] == []


@pytest.mark.parametrize("domain", DOMAINS)
def test_a_translation_keeps_its_placeholders(domain):
    for (message, _), text in stored_translations(domain).items():
        assert set(PLACEHOLDER.findall(text)) == set(PLACEHOLDER.findall(message)), message


def test_a_message_is_translated_the_same_way_everywhere():
    versions = {}
    for domain in DOMAINS:
        for message, text in stored_translations(domain).items():
            versions.setdefault(message, {})[text] = domain
    assert {message: texts for message, texts in versions.items() if len(texts) > 1} == {}
