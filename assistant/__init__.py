"""Selects industrial shaft couplings and fills in the makers' forms.

The Python modules are private. The README lists what is public.
"""
