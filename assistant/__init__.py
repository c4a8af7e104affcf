"""Selects industrial shaft couplings and fills in the makers' forms.

The Python modules are private. docs/api.md lists what is public.
"""
