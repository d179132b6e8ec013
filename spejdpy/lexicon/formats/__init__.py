"""The lexicon formats. `registry` lists them."""
