"""What can be expected to go wrong ends a command with a message, not a traceback."""

import errno
import io
import os
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from typing import IO, Any

import click

from assistant.i18n import LANGUAGES, N_, Translator, match_language, translator

_LANGUAGE = "assistant.language"
# The system words these in English, whatever the user's language.
_FILE_PROBLEMS: dict[int | None, str] = {
    errno.ENOENT: N_("there is no such file or folder"),
    errno.EACCES: N_("permission was denied"),
    errno.ENOSPC: N_("the disk is full"),
}


class Failure(click.ClickException):
    """Prints its message, already in the user's language, and exits with 1."""

    def show(self, file: IO[Any] | None = None) -> None:
        click.echo(self.message, file, err=True)


def command_translator() -> Translator:
    """The language of `--language` where a command has it; else the terminal's; else English."""
    if chosen := click.get_current_context().meta.get(_LANGUAGE):
        return translator(chosen)
    locale = next(filter(None, map(os.environ.get, ("LC_ALL", "LC_MESSAGES", "LANG"))), "")
    return translator(match_language([locale.partition(".")[0], "en"]))


def _remember_language(context: click.Context, option: click.Parameter, language: str) -> str:
    context.meta[_LANGUAGE] = language
    return language


language_option = click.option(
    "--language",
    type=click.Choice(LANGUAGES, case_sensitive=False),
    default=LANGUAGES[0],
    show_default=True,
    callback=_remember_language,
)


@contextmanager
def explaining_failures() -> Iterator[None]:
    if isinstance(sys.stdout, io.TextIOWrapper):
        # A console's code page may lack a sign that a selection uses.
        sys.stdout.reconfigure(errors="replace")
    try:
        yield
    except (BrokenPipeError, click.Abort, click.ClickException, click.exceptions.Exit):
        raise
    except Exception as error:
        if (message := _explain(error, command_translator())) is None:
            raise
        raise Failure(message) from None


def _explain(error: Exception, _: Translator) -> str | None:
    """None for a fault of ours, whose traceback is wanted."""
    # Imported only now, since no command needs all of these.
    from assistant.content import ContentError
    from assistant.services import Refusal
    from assistant.settings import SettingsError
    from assistant.store import StoreUnavailable

    if isinstance(error, ContentError):
        return "\n".join(fault.describe(_) for fault in error.faults)
    if isinstance(error, Refusal):
        details = [
            f"  {field}: {_.say(message)}"
            for field, messages in error.errors.items()
            for message in messages
            if message is not error.phrase
        ]
        return "\n".join([_.say(error.phrase), *details])
    if isinstance(error, StoreUnavailable):
        return _("The database cannot be used: {reason}", reason=str(error))
    if isinstance(error, OSError) and error.filename:
        path = str(error.filename2 or error.filename)
        return _("Cannot use {path}: {reason}", path=path, reason=_reason(error, _))
    return str(error) if isinstance(error, OSError | SettingsError) else None


def _reason(error: OSError, _: Translator) -> str:
    return _(_FILE_PROBLEMS[error.errno]) if error.errno in _FILE_PROBLEMS else str(error.strerror)
