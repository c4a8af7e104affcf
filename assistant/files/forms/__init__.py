"""Reads our own editable forms back."""
