"""What runs on a sentence before or after the rules."""
