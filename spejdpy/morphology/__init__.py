"""Analysis and generation of single words."""
