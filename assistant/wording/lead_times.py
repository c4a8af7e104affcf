"""A lead time in words."""

from assistant.i18n import Translator


def lead_time(days: int | None, _: Translator) -> str:
    if days is None:
        return ""
    if days < 2:
        return _("1 day") if days else _("Immediate")
    return _("{count} days", count=days)
