"""Putting one term in the place of another: its case and number there, and the words that must change with it."""
