"""Replacing a forbidden term so that the sentence stays grammatical, and only where that is safe."""
