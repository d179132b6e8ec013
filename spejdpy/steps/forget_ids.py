"""A step that discards the ids of the input's tokens, words and groups. Those that need one get a new one."""

import re
from dataclasses import dataclass

from msgspec.structs import replace

from spejdpy.core.model import Group, Sentence, SyntacticWord, Token, walk
from spejdpy.formats.corpora.xces.markup import Markup
from spejdpy.tags.tagset import Tagset

_ID = re.compile(rb"""\s+(?:xml:)?id\s*=\s*(?:"[^"]*"|'[^']*')""")


@dataclass(frozen=True)
class ForgetIds:
    def bind(self, tagset: Tagset) -> "ForgetIds":
        return self

    def run(self, sentence: Sentence) -> None:
        for entity in walk(sentence.items):
            markup = entity.origin
            if isinstance(markup, Markup) and isinstance(entity, SyntacticWord | Group):
                entity.origin, sentence.changed = None, True
            elif isinstance(markup, Markup) and isinstance(entity, Token) and markup.id:
                start = _ID.sub(b"", markup.start)
                entity.origin = replace(markup, id="", start=start, raw=markup.lead + start + markup.body + markup.end)
                sentence.changed = True
