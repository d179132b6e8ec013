"""Counting the noun phrases of a Polish text, and ranking them as candidate terms."""
