"""CoNLL-U. XPOS is the tag; words, groups and further readings are in MISC."""
