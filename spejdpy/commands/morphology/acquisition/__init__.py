"""The page on which a user accepts or rejects acquired lemmas."""
