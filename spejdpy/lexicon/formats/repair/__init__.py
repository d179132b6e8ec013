"""Putting right the slips in an analysed entry, from its lemma and the dictionary."""
