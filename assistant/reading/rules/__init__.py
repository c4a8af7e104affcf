"""The third stage: named patterns over spans, each giving candidates for a field."""

from assistant.reading.rules.candidates import Candidate
from assistant.reading.rules.rulebook import Rulebook
from assistant.reading.rules.scene import Scene

__all__ = ["Candidate", "Rulebook", "Scene"]
