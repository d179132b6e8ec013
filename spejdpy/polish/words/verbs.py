"""Two infinitives that the dictionary lists apart and speakers take for one."""

from spejdpy.polish.data import table

_DOUBLET_STEM = 3


def are_doublets(written: str, listed: str) -> bool:
    """Whether an infinitive is only another form of the one that the dictionary lists: `sprząc`, `sprzęgnąć`."""
    of_written, of_listed = table("endings")["doublet"]
    has_endings = written.endswith(of_written) and listed.endswith(of_listed)
    return has_endings and written[:_DOUBLET_STEM] == listed[:_DOUBLET_STEM]
