"""`explain`: what the rules did to a sentence, and why a term was not found."""
