"""The operations that the web and the command line share."""

from assistant.services.assembly import Services
from assistant.services.refusals import Refusal

__all__ = ["Refusal", "Services"]
