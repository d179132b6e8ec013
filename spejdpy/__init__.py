"""Find Polish multi-word terms in every inflected form."""
