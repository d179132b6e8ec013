"""A pipeline's rules as text that needs none of the original files. The spaCy component is saved in this form."""

import json
from dataclasses import replace
from typing import Any, Self

import msgspec

from spejdpy.core.errors import Problem, SpejdError
from spejdpy.files.decoding import decode
from spejdpy.grammar.printer import print_grammar
from spejdpy.pipeline.options import Options
from spejdpy.pipeline.pipeline import Pipeline
from spejdpy.pipeline.sources import RuleFile
from spejdpy.polish.loading import DictionaryFile
from spejdpy.tags.tagset_file import BUILT_IN, built_in, parse_tagset, print_tagset

FORMAT = 1
_HINT = "build the pipeline from its lexicon and save it again"


class SavedRules(msgspec.Struct, omit_defaults=True):
    """The text of each grammar and user dictionary, and the name of a built-in tagset or the text of another."""

    format: int
    grammars: list[str]
    dictionaries: list[str] = []
    tagset: str = ""

    @classmethod
    def of(cls, pipeline: Pipeline) -> Self:
        grammars = [print_grammar(stored.rule for stored in program.unpacked()) for program in pipeline.rules.programs]
        saved = cls(FORMAT, grammars, [decode(file.data, file.name) for file in pipeline.options.dictionary])
        if tagset := pipeline.options.tagset:
            saved.tagset = tagset.name if tagset.name in BUILT_IN else print_tagset(tagset)
        return saved

    def to_bytes(self) -> bytes:
        return json.dumps(msgspec.to_builtins(self), ensure_ascii=False).encode(errors="replace")

    @classmethod
    def from_bytes(cls, data: bytes, file: str) -> Self:
        damaged = SpejdError(Problem("the saved component is damaged", file, hint=_HINT))
        try:
            content = json.loads(data)
            version = content["format"]
            if isinstance(version, int) and version != FORMAT:
                message = f"the component was saved in format {version}, and this spejdpy reads format {FORMAT}"
                raise SpejdError(Problem(message, file, hint=_HINT))
            saved = msgspec.convert(content, cls)
        except (ValueError, TypeError, KeyError, msgspec.ValidationError):
            raise damaged from None
        if not saved.grammars:
            raise damaged
        return saved

    def files(self) -> list[RuleFile]:
        return [RuleFile(f"saved-grammar-{number}.sr", text.encode()) for number, text in enumerate(self.grammars, 1)]

    def options(self, given: dict[str, Any]) -> Options:
        """The user's options, with what was saved in place of the files that they name."""
        options = Options.of(**given | {"encoding": "utf-8", "dictionary": None, "tagset": None})
        dictionaries = tuple(DictionaryFile("saved dictionary", text.encode()) for text in self.dictionaries)
        if not self.tagset:
            return replace(options, dictionary=dictionaries)
        tagset = built_in(self.tagset) if self.tagset in BUILT_IN else parse_tagset(self.tagset, "saved tagset")
        return replace(options, dictionary=dictionaries, tagset=tagset)
