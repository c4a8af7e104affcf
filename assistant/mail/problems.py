"""Why a mail did not go. A server's own words may quote an address, so only its code is kept."""

from assistant.i18n import N_, Phrase

_REASONS = {
    "unreachable": N_("The mail server could not be reached, or stopped answering."),
    "certificate": N_("The mail server's certificate could not be verified."),
    "unencrypted": N_("An encrypted connection to the mail server could not be made."),
    "sign_in": N_("The mail server did not accept the user name and password."),
    "sender": N_("The mail server refused the sender's address."),
    "recipient": N_("The mail server refused the recipient's address."),
    "message": N_("The mail server did not accept the message."),
    "policy": N_(
        "The mail server will not send for this account now. "
        "Check the sender's address, the permission to relay and the sending quota."
    ),
    "address": N_("The address has characters that the mail server does not accept."),
    "stale_link": N_("The link stopped working before it was sent."),
    "unwritten": N_("The message could not be prepared."),
}

MAIL_IS_OFF = Phrase("Email is not set up on this server.")
NO_ADDRESS = Phrase("This enquiry has no email address that can be used. Add one first.")
NOT_PICKED_UP = Phrase("No server process has tried to send it.")
NOT_FAILED = Phrase("Only an email that failed can be sent again.")


class Undelivered(Exception):
    """Its text, such as `recipient 550`, is safe to store and to log."""

    def __init__(
        self, reason: str, code: int | str | None = None, *, permanent: bool = False
    ) -> None:
        super().__init__(reason if code is None else f"{reason} {code}")
        self.permanent = permanent


def explain(error: str) -> Phrase:
    """An `Undelivered`'s text, for staff."""
    reason, _space, code = error.partition(" ")
    sentence = Phrase(_REASONS[reason])
    return Phrase("{reason} SMTP code: {code}.", reason=sentence, code=code) if code else sentence
