"""Finding the lemmas and inflection classes of the unknown words in raw text."""
