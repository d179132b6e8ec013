"""`convert`: between lexicon formats, or between corpus formats."""
