from assistant import sizing
from assistant.i18n import translator
from assistant.services.selections import SelectionCache
from tests.support.api import BLOWER


def test_the_answers_that_the_cache_ignores_do_not_change_a_selection(content):
    paperwork = {
        name: 3 if field.kind == "integer" else "1070T10"
        for name, field in content.vocabulary.items()
        if field.section in ("contact", "order")
    }
    answers = content.vocabulary.active(BLOWER | paperwork)
    direct = sizing.select(content, answers, translator("en"))
    assert SelectionCache(content).report(answers, "en") == direct


def test_a_change_of_load_or_language_is_never_served_from_the_cache(content):
    cache = SelectionCache(content)
    for speed, language in [(1800, "en"), (90, "en"), (90, "pt-BR"), (1800, "en")]:
        answers = content.vocabulary.active(BLOWER | {"speed": speed})
        direct = sizing.select(content, answers, translator(language))
        assert cache.report(answers, language) == direct
