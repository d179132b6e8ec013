"""Turns lexicon entries into ordered rules."""
