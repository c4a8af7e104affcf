"""Puts the core's codes and numbers into words."""
