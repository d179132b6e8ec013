"""Multiflex inflection graphs. Each path of a graph, applied to a term's components, gives one entry."""
