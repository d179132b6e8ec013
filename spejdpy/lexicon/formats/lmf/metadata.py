"""PANACEA's metadata: what a tool adds, and what a curator adds from a TOML file."""

import re
import tomllib
from collections.abc import Iterable, Iterator, Mapping
from typing import NamedTuple

from spejdpy.core.errors import Problem, SpejdError, did_you_mean
from spejdpy.files.decoding import decode
from spejdpy.files.streams import read_bytes
from spejdpy.lexicon.formats.lmf.nodes import Node, feats

MANDATORY_OF_RESOURCE = {
    "resourceType": "lexicalConceptualResource",
    "lexicalConceptualResourceType": "lexicon",
    "conformanceToStandardsBestPractices": "LMF",
    "mediaType": "text",
    "mimeType": "text/xml",
    "characterEncoding": "UTF-8",
}
MANDATORY_OF_LEXICON = {
    "size": "",
    "sizeUnit": "entry",
    "creationMode": "automatic",
    "lingualityType": "monolingual",
    "languageID": "pol",
    "languageName": "Polish",
}
"""The values in both tables are those that we write."""
_OPTIONAL_OF_RESOURCE = """resourceName modalityType description availability license licenseurl restrictionsOfUse
    attributionText distributionAccessMedium foreseenUse owner email organisationName organisationShortName
    departmentName projectName projectShortName projectID fundingType languageCoding author"""
_OPTIONAL_OF_LEXICON = """originalSource domain creationModeDetails creationTool creationDate encodingLevel
    linguisticInformation version"""
_LEXICON_KEYS = (*MANDATORY_OF_LEXICON, *_OPTIONAL_OF_LEXICON.split())
_KEYS = (*MANDATORY_OF_RESOURCE, *_OPTIONAL_OF_RESOURCE.split(), *_LEXICON_KEYS)
_ALSO_WRITTEN_OF_RESOURCE = {"modalityType": "writtenLanguage", "languageCoding": "ISO 639-3"}
_ALSO_WRITTEN_OF_LEXICON = {"creationTool": "spejdpy"}


class LmfMetadata(NamedTuple):
    """The features of a resource and of its lexicon. A list as a value repeats the feature."""

    resource: dict[str, object]
    lexicon: dict[str, object]


def full_metadata(curated_path: str | None, facts: Mapping[str, object]) -> LmfMetadata:
    """All that a new file says of itself: our defaults, overridden by the `facts`, and those by the curator."""
    resource: dict[str, object] = {**MANDATORY_OF_RESOURCE, **_ALSO_WRITTEN_OF_RESOURCE}
    lexicon: dict[str, object] = {**MANDATORY_OF_LEXICON, **_ALSO_WRITTEN_OF_LEXICON}
    for key, value in facts.items():
        if key in _KEYS and key not in _LEXICON_KEYS:
            resource[key] = value
        else:
            lexicon[key] = value
    curated = read_curated(curated_path)
    return LmfMetadata(resource | curated.resource, lexicon | curated.lexicon)


def read_curated(path: str | None) -> LmfMetadata:
    """The features in the curator's file, if there is one. Those that only a lexicon has need no `[lexicon]`."""
    if not path:
        return LmfMetadata({}, {})
    text = decode(read_bytes(path), path, None)
    resource = _parse_toml(text, path)
    lexicon: dict[str, object] = {}
    table = resource.get("lexicon")
    if isinstance(table, dict):
        lexicon = table
        del resource["lexicon"]
    for key, value in (*resource.items(), *lexicon.items()):
        _check_feature(key, value, text, path)
    moved = {key: resource.pop(key) for key in _LEXICON_KEYS if key in resource}
    return LmfMetadata(resource, moved | lexicon)


def _parse_toml(text: str, path: str) -> dict[str, object]:
    try:
        return tomllib.loads(text)
    except tomllib.TOMLDecodeError as error:
        place = re.search(r"line (\d+)", str(error))
        line = int(place[1]) if place else len(text.splitlines())
        cause, _, _ = str(error).partition(" (at")
        raise SpejdError(Problem(f"malformed TOML: {cause}", path, line)) from None


def _check_feature(key: str, value: object, text: str, path: str) -> None:
    if key not in _KEYS:
        message = f'"{key}" is not a metadata feature'
        raise SpejdError(Problem(message, path, _line_of_key(key, text), hint=did_you_mean(key, _KEYS)))
    if any(isinstance(single, (dict, list, bool)) for single in _each_of(value)):
        message = f'"{key}" must be text, a number or a list of them'
        raise SpejdError(Problem(message, path, _line_of_key(key, text)))


def _line_of_key(key: str, text: str) -> int:
    """The first line of the TOML that starts with the key, or 0."""
    for number, line in enumerate(text.split("\n"), 1):
        if line.lstrip(' "[').startswith(key):
            return number
    return 0


def _each_of(value: object) -> Iterable[object]:
    return value if isinstance(value, (list, tuple)) else [value]


def as_feats(values: Mapping[str, object]) -> list[Node]:
    return feats((key, single) for key, value in values.items() for single in _each_of(value))


def overridden(children: Iterable[Node], values: Mapping[str, object]) -> Iterator[Node]:
    """The children, with these features first and in the place of any of their names. None only removes."""
    yield from as_feats(values)
    yield from (child for child in children if child.tag != "feat" or child.att not in values)
