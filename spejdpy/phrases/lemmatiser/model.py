"""The model file: gzipped JSON. CRFsuite only trains; its own reader crashes on a damaged file."""

import gzip
from collections.abc import Sequence
from typing import Annotated

import msgspec

from spejdpy.core.errors import Problem, SpejdError
from spejdpy.files.streams import display_name, read_bytes, write_whole
from spejdpy.phrases.lemmatiser.edits import Edits
from spejdpy.phrases.lemmatiser.transformations import DROP, KEEP, RANKED

FORMAT, VERSION = "spejdpy-lemmatiser", 1


class Header(msgspec.Struct):
    format: str
    version: int


class Model(Header):
    labels: list[str]
    transitions: dict[str, dict[str, float]]
    weights: dict[str, dict[str, float]]
    edits: Edits
    lemma_counts: dict[str, Annotated[int, msgspec.Meta(ge=0)]]

    def scores(self, features: Sequence[str]) -> dict[str, float]:
        total = dict.fromkeys(self.labels, 0.0)
        for feature in features:
            for label, weight in self.weights.get(feature, {}).items():
                total[label] += weight
        return total


def save_model(model: Model, path: str) -> None:
    data = msgspec.json.encode(model, order="sorted")
    with write_whole(path) as stream:
        stream.write(data if path.endswith(".gz") else gzip.compress(data, mtime=0))


def load_model(path: str) -> Model:
    data, fault = read_bytes(path), "this is not a lemmatiser model, or it is damaged"
    try:
        header = msgspec.json.decode(data, type=Header)
        if header.format == FORMAT and header.version != VERSION:
            fault = f"the model has format version {header.version}, and this spejdpy reads version {VERSION}"
        elif header.format == FORMAT:
            model = msgspec.json.decode(data, type=Model)
            if {KEEP}.union(*model.weights.values()) <= set(model.labels) <= {KEEP, DROP, *RANKED}:
                return model
    except (msgspec.DecodeError, UnicodeError, RecursionError):
        pass
    raise SpejdError(Problem(fault, display_name(path), hint="make one with spejdpy lemmatise --train DATA -o MODEL"))
