"""Outgoing mail: its wording, the SMTP client, and the thread that empties the stored queue."""
