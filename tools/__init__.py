"""Scripts for those who work on spejdpy. They are not part of the package."""
