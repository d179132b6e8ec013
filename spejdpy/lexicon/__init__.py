"""The entry model and the lexicon formats."""
