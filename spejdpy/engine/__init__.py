"""Runs rules over sentences."""
