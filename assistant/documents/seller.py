"""Whose name, logo and contacts head the documents."""

from pathlib import Path
from typing import NamedTuple

from assistant.documents.pdf.images import Picture, read_picture
from assistant.settings import PREFIX, Settings, SettingsError


class Seller(NamedTuple):
    name: str = ""
    logo: Picture | None = None
    email: str = ""
    phone: str = ""
    website: str = ""
    colour: str = Settings().seller_colour

    @classmethod
    def from_settings(cls, settings: Settings) -> "Seller":
        """Call it once, at start: it decodes the logo, or raises `SettingsError`."""
        return cls(
            name=settings.seller_name,
            logo=_logo(settings.seller_logo) if settings.seller_logo else None,
            email=settings.seller_email,
            phone=settings.seller_phone,
            website=settings.seller_website,
            colour=settings.seller_colour,
        )


def _logo(path: Path) -> Picture:
    try:
        return read_picture(path)
    except ValueError as error:
        raise SettingsError(f"{PREFIX}SELLER_LOGO: {error}") from None
