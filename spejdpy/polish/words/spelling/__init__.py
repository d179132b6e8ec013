"""Corrections for misspelt Polish words."""
