"""The analyses of a glossary's terms, kept term by term, so that an edit costs only the analysis of what changed."""

from collections.abc import Iterable, Iterator, Sequence

from msgspec import Raw, msgpack
from msgspec.structs import replace

from spejdpy.core.memo import Memo
from spejdpy.lexicon.analysis.plain import analyse_term
from spejdpy.lexicon.analysis.splitting import forget_words
from spejdpy.lexicon.model import Entry, Part
from spejdpy.lexicon.words import Words
from spejdpy.pipeline.options import Options
from spejdpy.pipeline.sources import BatchAnalyser, RuleFile
from spejdpy.pipeline.stored_table import StoredTable
from spejdpy.tags.features import Features

_FEWEST_THAT_FILL_THE_MEMORY = 15_000
_DECODER = msgpack.Decoder(list[Entry])


def packed_analyses(terms: Iterable[str], words: Words) -> Iterator[bytes]:
    return (msgpack.encode(analyse_term(term, words)) for term in terms)


class StoredAnalyses:
    """Fills in the `foreseen` analyses of `words`."""

    def __init__(
        self, files: Sequence[RuleFile], options: Options, words: Words, analyser: BatchAnalyser | None
    ) -> None:
        self._table = StoredTable(dict[str, Raw], files, Options(dictionary=options.dictionary))
        self._options = options
        self._words = words
        self._analyser = analyser
        tags = self._tags = Memo[Features, Features](lambda tag: tag)
        self._parts = Memo[Part, Part](lambda part: replace(part, features=tags[part.features]))

    def prepare(self, terms: list[str]) -> None:
        earlier, needed = self._table.earlier, self._table.needed
        new = [term for term in dict.fromkeys(terms) if term not in earlier and term not in needed]
        packed = self._analyser(new, self._options) if self._analyser else packed_analyses(new, self._words)
        needed.update(zip(new, map(Raw, packed), strict=True))
        for term in terms:
            raw = needed[term] = earlier[term] if term in earlier else needed[term]
            self._words.foreseen[term] = list(map(self._with_shared_parts, _DECODER.decode(raw)))

    def _with_shared_parts(self, entry: Entry) -> Entry:
        """Decoding makes a copy of every word and tag, and most are the same in many terms."""
        parts = tuple(map(self._parts.__getitem__, entry.parts))
        return replace(entry, parts=parts, features=self._tags[entry.features])

    def save(self) -> None:
        if len(self._table.needed) >= _FEWEST_THAT_FILL_THE_MEMORY:
            forget_words(self._words.morphology)
        self._parts.clear()
        self._words.foreseen.clear()
        self._table.save()
