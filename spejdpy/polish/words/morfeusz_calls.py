"""Calling Morfeusz 2. Its Python wrapper takes three times as long as Morfeusz, so it is bypassed where it can be."""

from typing import Any, TypeAlias

from spejdpy.core.memo import Memo

Interpretation: TypeAlias = tuple[int, int, str, str, str, list[str], list[str]]
"""Its start and end nodes, its orth, lemma and packed tag, its types of name, and its labels."""

_GETTERS = ("startNode", "endNode", "_orth", "_lemma", "tagId", "nameId", "labelsId")
_FUNCTIONS = (
    *(f"MorphInterpretation_{field}_get" for field in _GETTERS),
    *("_Morfeusz_analyse", "_Morfeusz_generate", "InterpsList___len__", "InterpsList_pop"),
)


class WrappedCalls:
    """Morfeusz through its documented interface."""

    def __init__(self, instance: Any) -> None:
        self._instance = instance

    def dictionary_id(self) -> str:
        return str(self._instance.dict_id())

    def analyse(self, text: str) -> list[Interpretation]:
        return [(start, end, *rest) for start, end, rest in self._instance.analyse(text)]

    def lemmas(self, text: str) -> list[str]:
        """Those of a word, with their homonym marks; none if it is unknown, or may be several segments."""
        found = self.analyse(text)
        return [] if any(row[4] == "ign" or row[1] > 1 for row in found) else [row[3] for row in found]

    def generate(self, lemma: str) -> list[tuple[str, str]]:
        """Each form with its packed tag."""
        return [(text, tag) for text, _, tag, _, _ in self._instance.generate(lemma) if tag != "ign"]


class DirectCalls(WrappedCalls):
    """The same through the functions of its compiled module. A list of results is emptied as it is read."""

    def __init__(self, instance: Any, module: Any) -> None:
        import morfeusz2

        super().__init__(instance)
        self._morfeusz = instance._morfeusz_obj.this
        self._new_list = morfeusz2.InterpsList
        self._spare_lists: list[Any] = []
        self._getters = [getattr(module, name) for name in _FUNCTIONS[: len(_GETTERS)]]
        self._analyse, self._generate, self._size, self._pop = (
            getattr(module, name) for name in _FUNCTIONS[len(_GETTERS) :]
        )
        resolver = instance._morfeusz_obj.getIdResolver()
        self._tags: Memo[int, str] = Memo(resolver.getTag)
        self._names: Memo[int, list[str]] = Memo(lambda number: list(filter(None, resolver.getName(number).split("|"))))
        self._labels: Memo[int, list[str]] = Memo(resolver.getLabels)

    def _results(self, call: Any, text: str) -> list[Any]:
        # Each thread takes a list of its own, and one that an interruption left half read is not put back.
        results = self._spare_lists.pop() if self._spare_lists else self._new_list().this
        call(self._morfeusz, text, results)
        pop = self._pop
        found = [pop(results).this for _ in range(self._size(results))]
        self._spare_lists.append(results)
        found.reverse()
        return found

    def analyse(self, text: str) -> list[Interpretation]:
        start, end, orth, lemma, tag, name, label = self._getters
        tags, names, labels = self._tags, self._names, self._labels
        return [
            (start(one), end(one), orth(one), lemma(one), tags[tag(one)], names[name(one)], labels[label(one)])
            for one in self._results(self._analyse, text)
        ]

    def lemmas(self, text: str) -> list[str]:
        found = self._results(self._analyse, text)
        _, end, _, lemma, tag, _, _ = self._getters
        # The tag of an unknown word has the number 0, and the last segment ends at the last node.
        return list(map(lemma, found)) if found and tag(found[0]) and end(found[-1]) == 1 else []

    def generate(self, lemma: str) -> list[tuple[str, str]]:
        orth, tag, tags = self._getters[2], self._getters[4], self._tags
        return [(orth(one), tags[number]) for one in self._results(self._generate, lemma) if (number := tag(one))]


def start_morfeusz(**options: object) -> WrappedCalls:
    import morfeusz2

    instance, module = morfeusz2.Morfeusz(**options), getattr(morfeusz2, "_morfeusz2", None)
    is_familiar = hasattr(instance, "_morfeusz_obj") and all(hasattr(module, name) for name in _FUNCTIONS)
    return DirectCalls(instance, module) if is_familiar else WrappedCalls(instance)
