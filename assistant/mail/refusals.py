"""Whose fault it is when a server refuses a mail.

Many servers wait for RCPT or DATA to refuse a wrong sender, relaying or a spent quota, so the
command says little. The enhanced status code of RFC 3463 says more.
"""

import re

from assistant.mail.problems import Undelivered

SIGN_IN_FIRST = 530
_ENHANCED_CODE = re.compile(rb"\s*#?[45]\.(\d{1,3}\.\d{1,3})\b")
_REASONS = {
    **dict.fromkeys(("1.0", "1.1", "1.2", "1.3", "1.4", "1.6", "1.10"), "recipient"),
    **dict.fromkeys(("2.1", "2.2"), "recipient"),
    **dict.fromkeys(("2.3", "3.4", "6.0", "6.1", "6.2", "6.3", "6.5", "6.7"), "message"),
    **dict.fromkeys(("1.7", "1.8"), "sender"),
}
# How servers without enhanced codes, such as Exim, word the same refusals.
_OUR_SIDE = re.compile(rb"relay|sender|authenticat|sending (limit|quota)|rate.?limit", re.I)
_ADDRESS = re.compile(rb"\S+@\S+")


def refusal(about: str, code: int, words: bytes | str) -> Undelivered:
    """`about` is what the refused command gave: the `recipient` or the `message`."""
    text = words.encode() if isinstance(words, str) else words
    enhanced = _ENHANCED_CODE.match(text)
    if code == SIGN_IN_FIRST:
        reason = "sign_in"
    elif enhanced and enhanced[1] != b"0.0":
        reason = _REASONS.get(enhanced[1].decode(), "policy")
    else:
        reason = "policy" if _OUR_SIDE.search(_ADDRESS.sub(b"", text)) else about
    shown = f"{code} {enhanced[0].decode().strip()}" if enhanced else code
    final = code // 100 == 5 and reason in ("recipient", "message")
    return Undelivered(reason, shown, permanent=final)
