"""Recognised terms, written for people and programs."""
