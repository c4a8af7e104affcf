"""A link that opens WhatsApp on a customer's number, with the first words filled in."""

from urllib.parse import quote

import phonenumbers

from assistant.i18n import translator


def whatsapp_link(phone: str, reference: str, language: str) -> str:
    """Empty where the number is not one that can be dialled."""
    _ = translator(language)
    # A number with no country code is most likely from where the customer's language is spoken.
    for region in ("BR", "US") if language == "pt-BR" else ("US", "BR"):
        try:
            number = phonenumbers.parse(phone, region)
        except phonenumbers.NumberParseException:
            continue
        if phonenumbers.is_valid_number(number):
            digits = phonenumbers.format_number(number, phonenumbers.PhoneNumberFormat.E164)[1:]
            text = _("Hello! This is about your coupling enquiry {reference}.", reference=reference)
            return f"https://wa.me/{digits}?text={quote(text)}"
    return ""
