"""Fits the weights of the context model."""
