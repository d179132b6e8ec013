"""The rules behind `--flexible`. They run before any word is built, and only mark what they find."""
