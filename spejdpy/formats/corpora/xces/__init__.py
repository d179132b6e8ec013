"""XCES, the corpus format of Spejd and of the IPI PAN and NKJP corpora."""
