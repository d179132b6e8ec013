"""The TEI of the National Corpus of Polish (NKJP)."""
