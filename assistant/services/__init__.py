"""The operations that the web and the command line share."""

from typing import TYPE_CHECKING

from assistant.services.refusals import Refusal

__all__ = ["Refusal", "Services"]

if TYPE_CHECKING:
    from assistant.services.assembly import Services
else:

    def __getattr__(name: str) -> type:
        """`Services` brings in the whole product, which a command such as `backup` never uses."""
        if name != "Services":
            raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
        from assistant.services.assembly import Services

        return Services
