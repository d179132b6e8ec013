"""The analyses of a glossary's terms, kept term by term, so that an edit costs only the analysis of what changed."""

from collections.abc import Iterable, Iterator, Sequence

from msgspec import Raw, msgpack
from msgspec.structs import replace

from spejdpy.core.memo import Memo
from spejdpy.lexicon.analysis.plain import analyse_term
from spejdpy.lexicon.analysis.splitting import forget_words
from spejdpy.lexicon.model import Entry, Part
from spejdpy.lexicon.words import Words
from spejdpy.pipeline import cache
from spejdpy.pipeline.options import Options
from spejdpy.pipeline.sources import BatchAnalyser, RuleFile
from spejdpy.tags.features import Features

FEWEST_STORED = 100
_FEWEST_THAT_FILL_THE_MEMORY = 15_000
_DECODER = msgpack.Decoder(list[Entry])


def packed_analyses(terms: Iterable[str], words: Words) -> Iterator[bytes]:
    return (msgpack.encode(analyse_term(term, words)) for term in terms)


class StoredAnalyses:
    """Fills in the `foreseen` analyses of `words`. They are stored under the files' names, whatever their content."""

    def __init__(
        self, files: Sequence[RuleFile], options: Options, words: Words, analyser: BatchAnalyser | None
    ) -> None:
        names = ascii([file.name for file in files]).encode()
        self._key = cache.key_of([b"analyses", names, Options(dictionary=options.dictionary).fingerprint().encode()])
        self._options = options
        self._words = words
        self._analyser = analyser
        self._stored: dict[str, Raw] | None = None
        self._needed: dict[str, Raw] = {}
        tags = self._tags = Memo[Features, Features](lambda tag: tag)
        self._parts = Memo[Part, Part](lambda part: replace(part, features=tags[part.features]))

    def prepare(self, terms: list[str]) -> None:
        if self._stored is None:
            self._stored = cache.load(self._key, dict[str, Raw]) or {}
        new = [term for term in dict.fromkeys(terms) if term not in self._stored and term not in self._needed]
        packed = self._analyser(new, self._options) if self._analyser else packed_analyses(new, self._words)
        self._needed.update(zip(new, map(Raw, packed), strict=True))
        for term in terms:
            raw = self._needed.setdefault(term, self._stored.get(term, Raw()))
            self._words.foreseen[term] = list(map(self._with_shared_parts, _DECODER.decode(raw)))

    def _with_shared_parts(self, entry: Entry) -> Entry:
        """Decoding makes a copy of every word and tag, and most are the same in many terms."""
        parts = tuple(map(self._parts.__getitem__, entry.parts))
        return replace(entry, parts=parts, features=self._tags[entry.features])

    def save(self) -> None:
        """Keep those that were needed this time, unless they are so few that analysing them is quicker."""
        if len(self._needed) >= FEWEST_STORED and self._needed.keys() != (self._stored or {}).keys():
            cache.store(self._key, self._needed)
        if len(self._needed) >= _FEWEST_THAT_FILL_THE_MEMORY:
            forget_words(self._words.morphology)
        self._parts.clear()
        self._words.foreseen.clear()
        self._stored, self._needed = None, {}
