"""What the rest of the package may ask of a language, and the plain language that knows only lemmas."""
