"""Finding the terms that a lexicon lacks: count stretches of noun groups, merge their forms, and rank them."""
