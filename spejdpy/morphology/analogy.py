"""Inflecting a word that the dictionary lacks like a known word with the same ending."""

import re
from collections.abc import Iterator
from functools import cache, lru_cache

from spejdpy.morphology.analyser import Morphology, WordForm
from spejdpy.tags.features import CASES, all_features, features

# Models are written stem+ending. Every model of the longest fitting ending is used.
_MODELS = {
    "adj": "no+wy ład+ny pol+ski niemie+cki wiel+ki dłu+gi ta+ni ob+cy du+ży sta+ry bia+ły boga+ty mło+dy ci+chy "
    "pie+szy łako+my gru+by śle+py bo+sy robo+czy cu+dzy ko+zi now+y",
    "m1": "sno+b Szwe+d sze+f biolo+g Pola+k genera+ł kowa+l astrono+m kapita+n bisku+p auto+r preze+s pilo+t "
    "Wacła+w Francu+z szlachci+c listono+sz bada+cz leka+rz złodzie+j Cze+ch Mar+ek kup+iec "
    "Niem+iec arty+sta poe+ta kole+ga kierow+ca wojewo+da monar+cha gadu+ła Kościusz+ko go+ść stró+ż "
    "Zaremb+a kale+ka",
    "m3": "klu+b ukła+d paragra+f katalo+g ban+k słowni+k kana+ł mode+l progra+m pla+n "
    "zaku+p kolo+r kompute+r proce+s forma+t te+st zesta+w poka+z ko+c fundu+sz klu+cz "
    "formula+rz rodza+j da+ch rachun+ek reali+zm monta+ż",
    "f": "ma+pa szy+ba wo+da ra+fa wa+ga mar+ka ska+ła ra+ma ce+na mia+ra ka+sa ra+ta li+sta spra+wa ba+za uli+ca "
    "ska+la sta+cja wi+zja se+sja histo+ria ar+mia kop+ia ale+ja du+sza pla+ża bla+cha wart+ość ide+a",
    "n": "zda+nie ży+cie bogac+two pań+stwo nazwi+sko cia+ło piw+o po+le muze+um",
}
_ADJECTIVAL = {"m1": r"(?:[sc]ki|dzki|owy|ny)$", "f": r"(?:[sc]ka|dzka|owa)$"}
_FOREIGN_ENDINGS = {"gen": "a", "dat": "owi", "acc": "a", "inst": "em"}
_ADJECTIVAL_ENDINGS = {"gen": "ego", "dat": "emu", "acc": "ego", "inst": "m", "loc": "m"}
_SOUNDS_LIKE = (("x", "ks"), ("th", "t"), ("ph", "f"), ("sh", "sz"), ("v", "w"), ("h", "ch"), ("q", "k"), ("ć", "c"))


def guess_paradigm(lemma: str, pos: str, gender: str, morphology: Morphology) -> list[WordForm]:
    """The likely forms of an adjective, or of a noun of this gender. Empty if the word does not look inflectable."""
    if not lemma[-1:].isalpha() or len(lemma) < 2:
        return []
    if pos == "adj":
        return list(dict.fromkeys(_by_models(lemma, "adj", morphology)))
    if gender not in _MODELS:
        gender = "m3" if gender == "m2" else ""
    forms = list(_noun_forms(lemma, gender, morphology)) if gender else []
    return list(dict.fromkeys([WordForm(lemma, f"subst:sg:nom:{gender}"), *forms])) if forms else []


def _noun_forms(lemma: str, gender: str, morphology: Morphology) -> Iterator[WordForm]:
    lower = lemma.lower()
    if lemma.isupper():
        yield from _acronym_forms(lemma, gender, morphology)
    elif gender in _ADJECTIVAL and re.search(_ADJECTIVAL[gender], lower):
        masculine = lemma if gender == "m1" else lemma[:-1] + ("i" if lower.endswith("ka") else "y")
        for text, tag in _by_models(masculine, "adj", morphology):
            if (found := features(tag)).gender == gender:
                yield WordForm(text, f"subst:{found.number}:{found.case}:{gender}")
    if gender == "m1" and re.search(r"(?:[^aeou][yi]|ie)$", lower) and not re.search(r"[sc]ki$", lower):
        joint = "'" if lower.endswith(("y", "e")) else ""
        for case, ending in _ADJECTIVAL_ENDINGS.items():
            yield WordForm(lemma + ("" if ending == "m" else joint) + ending, f"subst:sg:{case}:m1")
    elif gender in ("m1", "m3") and re.search(r"(?:[^i]e|[aeo]y)$", lower):
        endings = _FOREIGN_ENDINGS if gender == "m1" else {"gen": "u", "dat": "owi", "inst": "em", "loc": "u"}
        for case, ending in [*endings.items(), ("gen", "a"), ("loc", "u")]:
            yield WordForm(lemma + ("" if lower.endswith("y") else "'") + ending, f"subst:sg:{case}:{gender}")
    elif gender == "m1" and lower.endswith("o") and not lower.endswith("ko"):
        yield from (WordForm(lemma[:-1] + end, f"subst:sg:{case}:m1") for case, end in _FOREIGN_ENDINGS.items())
    elif not lemma.isupper():
        yield from _by_models(lemma, gender, morphology)
        for written, spoken in _SOUNDS_LIKE:
            if lower.endswith(written) and not lower.endswith(("ch", "ść")) and gender in ("m1", "m3"):
                stem = lemma[: -len(written)]
                for text, tag in _by_models(stem + spoken, gender, morphology):
                    yield WordForm(text, tag)
                    yield WordForm(re.sub(f"^{re.escape(stem + spoken)}", lambda _: lemma, text), tag)
                break


def uninflected(lemma: str, gender: str) -> list[WordForm]:
    """Writers often leave an unfamiliar noun as it is."""
    return (
        [WordForm(lemma, f"subst:sg:{case}:{gender}") for case in CASES]
        if len(lemma) > 1 and lemma[-1].isalpha()
        else []
    )


def _acronym_forms(lemma: str, gender: str, morphology: Morphology) -> Iterator[WordForm]:
    """FAM-u, FAM-ie, and with a softened T, VA-cie."""
    if gender != "m3":
        return
    for text, tag in _by_models(lemma.lower(), gender, morphology):
        shared = next(
            (i for i, pair in enumerate(zip(text, lemma.lower(), strict=False)) if pair[0] != pair[1]), len(lemma)
        )
        if shared < len(text) and shared >= len(lemma) - 1:
            yield WordForm(f"{lemma[:shared]}-{text[shared:]}", tag)


def _by_models(lemma: str, kind: str, morphology: Morphology) -> Iterator[WordForm]:
    fitting = [(stem, ending) for stem, ending in _models(kind) if lemma.lower().endswith(ending)]
    longest = max((len(ending) for _, ending in fitting), default=0)
    for stem, ending in fitting:
        if len(ending) == longest < len(lemma):
            yield from (WordForm(lemma[:-longest] + end, tag) for end, tag in _endings(stem, ending, kind, morphology))


def model_endings(morphology: Morphology) -> Iterator[tuple[str, str, str]]:
    """Every ending of a model's forms, with the ending of its lemma and its tag."""
    for kind in _MODELS:
        for stem, ending in _models(kind):
            yield from ((end, ending, tag) for end, tag in _endings(stem, ending, kind, morphology))


@cache
def _models(kind: str) -> list[tuple[str, str]]:
    return [model.partition("+")[::2] for model in _MODELS[kind].split()]


@lru_cache(maxsize=1_000)
def _endings(stem: str, ending: str, kind: str, morphology: Morphology) -> list[tuple[str, str]]:
    return [
        (text[len(stem) :], str(found))
        for text, tag in morphology.paradigm(stem + ending)
        for found in all_features(tag)
        if text.startswith(stem)
        and (
            (found.pos, found.degree) == ("adj", "pos")
            if kind == "adj"
            else (found.pos, found.gender) == ("subst", kind)
        )
    ]
