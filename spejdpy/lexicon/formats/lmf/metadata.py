"""PANACEA's metadata: what a tool adds, and what a curator adds from a TOML file."""

import re
import tomllib
from collections.abc import Iterable, Iterator, Mapping
from itertools import chain
from typing import Any

from spejdpy.core.errors import Problem, SpejdError, did_you_mean
from spejdpy.files.decoding import decode
from spejdpy.files.streams import read_bytes
from spejdpy.lexicon.formats.lmf.nodes import Node, feats

OF_RESOURCE = {
    "resourceType": "lexicalConceptualResource",
    "lexicalConceptualResourceType": "lexicon",
    "conformanceToStandardsBestPractices": "LMF",
    "mediaType": "text",
    "mimeType": "text/xml",
    "characterEncoding": "UTF-8",
}
OF_LEXICON = {
    "size": "",
    "sizeUnit": "entry",
    "creationMode": "automatic",
    "lingualityType": "monolingual",
    "languageID": "pol",
    "languageName": "Polish",
}
"""Both tables are mandatory. The values are those that we write."""
_OPTIONAL_OF_RESOURCE = """resourceName modalityType description availability license licenseurl restrictionsOfUse
    attributionText distributionAccessMedium foreseenUse owner email organisationName organisationShortName
    departmentName projectName projectShortName projectID fundingType languageCoding author"""
_OPTIONAL_OF_LEXICON = """originalSource domain creationModeDetails creationTool creationDate encodingLevel
    linguisticInformation version"""
_LEXICON_KEYS = (*OF_LEXICON, *_OPTIONAL_OF_LEXICON.split())
_KEYS = (*OF_RESOURCE, *_OPTIONAL_OF_RESOURCE.split(), *_LEXICON_KEYS)
_WRITTEN = {"modalityType": "writtenLanguage", "languageCoding": "ISO 639-3"}


def curated(path: str | None) -> tuple[dict[str, Any], dict[str, Any]]:
    """The curator's features of the resource, and of the lexicon."""
    text = decode(read_bytes(path), path, None) if path else ""
    try:
        resource = tomllib.loads(text)
    except tomllib.TOMLDecodeError as error:
        line = int(found[1]) if (found := re.search(r"line (\d+)", str(error))) else len(text.splitlines())
        raise SpejdError(Problem(f"malformed TOML: {str(error).partition(' (at')[0]}", path or "", line)) from None
    lexicon = resource.pop("lexicon") if isinstance(resource.get("lexicon"), dict) else {}
    for key, value in (*resource.items(), *lexicon.items()):
        if key not in _KEYS or any(isinstance(one, (dict, list, bool)) for one in _values(value)):
            line = next((at for at, own in enumerate(text.split("\n"), 1) if own.lstrip(' "[').startswith(key)), 0)
            fault = "must be text, a number or a list of them" if key in _KEYS else "is not a metadata feature"
            hint = "" if key in _KEYS else did_you_mean(key, _KEYS)
            raise SpejdError(Problem(f'"{key}" {fault}', path or "", line, hint=hint))
    moved = {key: resource.pop(key) for key in _LEXICON_KEYS if key in resource}
    return resource, moved | lexicon


def _values(value: object) -> Iterable[object]:
    return value if isinstance(value, (list, tuple)) else [value]


def as_feats(values: Mapping[str, object]) -> list[Node]:
    return feats((key, one) for key, value in values.items() for one in _values(value))


def headers(metadata: str | None, facts: Mapping[str, object]) -> tuple[list[Node], list[Node]]:
    """The features of GlobalInformation, and of Lexicon. The curator's override the tool's."""
    resource, lexicon = curated(metadata)
    of_resource = {key: value for key, value in facts.items() if key in _KEYS and key not in _LEXICON_KEYS}
    of_lexicon = {"creationTool": "spejdpy"} | {key: value for key, value in facts.items() if key not in of_resource}
    return as_feats(OF_RESOURCE | _WRITTEN | of_resource | resource), as_feats(OF_LEXICON | of_lexicon | lexicon)


def resource_header(metadata: str | None, **facts: object) -> list[Node]:
    """What precedes the Lexicon: a GlobalInformation with all the metadata, as PANACEA allows. `size` is needed."""
    return [Node("GlobalInformation", {}, list(chain(*headers(metadata, facts))))]


def overridden(children: Iterable[Node], values: Mapping[str, object]) -> Iterator[Node]:
    yield from as_feats(values)
    yield from (child for child in children if child.tag != "feat" or child.attributes.get("att") not in values)
