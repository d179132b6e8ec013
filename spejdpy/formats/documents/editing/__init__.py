"""What each format asks of a change to its text: where none may be made, and how new text is written."""
