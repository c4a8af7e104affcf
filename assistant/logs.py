"""Logging that never holds what a customer typed."""

import logging
import traceback


def log_fault(logger: logging.Logger, what: str, error: Exception) -> None:
    """The error's own message may quote a customer, so only its kind and its place are logged."""
    place = "".join(traceback.format_tb(error.__traceback__))
    logger.error("%s: %s\n%s", what, type(error).__name__, place)
