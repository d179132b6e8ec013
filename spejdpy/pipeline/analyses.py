"""What a language says of a lexicon's terms and words, kept so that an edit costs only what has changed."""

import gc
from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import partial
from typing import Any

from msgspec import Raw, msgpack
from msgspec.structs import replace

from spejdpy.core.memo import Key, Memo, Value
from spejdpy.language.entries import Entry, Part
from spejdpy.language.words import Store, Words
from spejdpy.pipeline.options import Options
from spejdpy.pipeline.sources import BatchAnalyser, RuleFile
from spejdpy.pipeline.stored_table import StoredTable
from spejdpy.tags.features import Features

_FEWEST_THAT_FILL_THE_MEMORY = 15_000
_DECODER = msgpack.Decoder(list[Entry])


def packed_analyses(terms: Iterable[str], words: Words) -> Iterator[bytes]:
    return (msgpack.encode(words.analyse(term)) for term in terms)


class LexiconStore(Store):
    """The stored tables of one compilation. The `analyser` works out the analyses that they lack."""

    def __init__(self, files: Sequence[RuleFile], options: Options, analyser: BatchAnalyser | None) -> None:
        self._files = files
        self._options = options.for_words()
        self._analyser = analyser
        self._packed = StoredTable(dict[str, Raw], files, self._options)
        self._prepared: dict[str, list[Entry]] = {}
        self._word_tables: list[StoredTable[Any, Any]] = []

    def memo(self, kind: type[dict[Key, Value]], compute: Callable[[Key], Value]) -> Memo[Key, Value]:
        table = StoredTable(kind, self._files, self._options)
        self._word_tables.append(table)
        return Memo(partial(table.get, compute=compute))

    def prepare(self, terms: list[str], words: Words) -> None:
        earlier, needed = self._packed.earlier, self._packed.needed
        new = [term for term in dict.fromkeys(terms) if term not in earlier and term not in needed]
        if len(new) < _FEWEST_THAT_FILL_THE_MEMORY:
            self._analyse(new, words)
        else:
            self._analyse(new, self._options.language(is_shared=False).words())
            gc.collect()  # That language's caches refer to themselves.
        # Decoding makes a copy of every word and tag, and most are the same in many terms.
        tags = Memo[Features, Features](lambda tag: tag)
        parts = Memo[Part, Part](lambda part: replace(part, features=tags[part.features]))
        for term in terms:
            raw = needed[term] = earlier[term] if term in earlier else needed[term]
            self._prepared[term] = [
                replace(entry, parts=tuple(map(parts.__getitem__, entry.parts)), features=tags[entry.features])
                for entry in _DECODER.decode(raw)
            ]

    def _analyse(self, terms: list[str], words: Words) -> None:
        packed = self._analyser(terms, self._options, words) if self._analyser else packed_analyses(terms, words)
        self._packed.needed.update(zip(terms, map(Raw, packed), strict=True))

    def analyses(self, term: str) -> list[Entry] | None:
        return self._prepared.get(term)

    def save_analyses(self) -> None:
        """Store the analyses of terms, and free their memory."""
        self._prepared = {}
        self._packed.save()

    def save_words(self) -> None:
        for table in self._word_tables:
            table.save()
