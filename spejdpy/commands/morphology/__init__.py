"""`morphology`: extracting, checking and acquiring the words of a morphological lexicon."""
