"""Single Polish words: analysis, generation, guessing, spelling, and a word's sense in context."""
