"""The model file: gzipped JSON. CRFsuite only trains; its reader crashes on a damaged file."""

import gzip
from collections.abc import Sequence
from typing import Annotated

import msgspec

from spejdpy.core.errors import Problem, SpejdError
from spejdpy.files.streams import display_name, read_bytes, write_whole
from spejdpy.polish.phrases.lemmatiser.edits import EditScripts
from spejdpy.polish.phrases.lemmatiser.transformations import DROP, INFLECTING, KEEP

FORMAT = "spejdpy-lemmatiser"
VERSION = 1
_NOT_A_MODEL = "this is not a lemmatiser model, or it is damaged"


class _ModelHeader(msgspec.Struct):
    """The fields that a model file of any version has."""

    format: str
    version: int


class Model(_ModelHeader):
    """A linear-chain CRF whose labels are transformations, with what else was learnt from the same phrases."""

    labels: list[str]
    transitions: dict[str, dict[str, float]]
    """The weight of two neighbouring labels, by the left and then by the right."""
    weights: dict[str, dict[str, float]]
    """The weight that a feature gives a label, by feature and then by label."""
    edits: EditScripts
    lemma_counts: dict[str, Annotated[int, msgspec.Meta(ge=0)]]
    """In how many distinct phrases each word's lemma occurred."""

    def scores(self, features: Sequence[str]) -> dict[str, float]:
        """The score of each label for a word with these features."""
        totals = dict.fromkeys(self.labels, 0.0)
        for feature in features:
            for label, weight in self.weights.get(feature, {}).items():
                totals[label] += weight
        return totals


def save_model(model: Model, path: str) -> None:
    """Write a model. Equal models give equal bytes."""
    data = msgspec.json.encode(model, order="sorted")
    with write_whole(path) as stream:
        # The stream itself compresses what goes to a file named so.
        stream.write(data if path.endswith(".gz") else gzip.compress(data, mtime=0))


def load_model(path: str) -> Model:
    """Read a model. Raises `SpejdError` if the file is not a sound one of this version."""
    data = read_bytes(path)
    try:
        header = msgspec.json.decode(data, type=_ModelHeader)
        if header.format != FORMAT:
            raise _unusable(path, _NOT_A_MODEL)
        if header.version != VERSION:
            message = f"the model has format version {header.version}, and this spejdpy reads version {VERSION}"
            raise _unusable(path, message)
        model = msgspec.json.decode(data, type=Model)
    except (msgspec.DecodeError, UnicodeError, RecursionError):
        raise _unusable(path, _NOT_A_MODEL) from None
    if not _has_sound_labels(model):
        raise _unusable(path, _NOT_A_MODEL)
    return model


def _has_sound_labels(model: Model) -> bool:
    """Whether the model lists every label that it needs, and only labels that are transformations."""
    needed = {KEEP}.union(*model.weights.values())
    return needed <= set(model.labels) <= {KEEP, DROP, *INFLECTING}


def _unusable(path: str, message: str) -> SpejdError:
    hint = "make one with spejdpy lemmatise --train DATA -o MODEL"
    return SpejdError(Problem(message, display_name(path), hint=hint))
