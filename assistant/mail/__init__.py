"""Outgoing mail: its wording, the SMTP client, and the courier that empties the stored queue."""
