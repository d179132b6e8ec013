"""The pre-processing chain, which wraps dates, numbers, names and the like in helper words."""
