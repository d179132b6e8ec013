"""Every measure with its bound, in the order in which the reports list them.

A bound is the figure that we have reached, with room for noise. When the code gets faster, lower the figure.
"""

from typing import NamedTuple

TIME_ROOM = 1.8
"""A ratio of times varies by up to a half between runs, and twice the time must fail."""
GROWTH_ROOM = 1.5
"""For growth that is already linear or flat, where only noise can add to the figure."""
SPEED_UP_ROOM = 1.25
"""A second core that gains nothing must fail."""
MEMORY_ROOM = 1.2
"""Peak memory varies by a few per cent."""

SPEED_UP = "× as fast"


class Measure(NamedTuple):
    """What a benchmark measures, and what we have reached."""

    title: str
    unit: str
    reached: float | None
    """None if only memory is measured, or another program's speed."""
    megabytes: float | None = None
    """The peak memory that we have reached."""
    room: float = TIME_ROOM
    goal: float | None = None
    """Shown beside the result, and never asserted."""

    @property
    def more_is_better(self):
        return self.unit == SPEED_UP

    @property
    def bound(self):
        if self.reached is None:
            return None
        return self.reached / self.room if self.more_is_better else self.reached * self.room

    @property
    def memory_bound(self):
        return self.megabytes and self.megabytes * MEMORY_ROOM

    def is_within_bounds(self, value, megabytes=None):
        if self.memory_bound and megabytes > self.memory_bound:
            return False
        return self.bound is None or (value >= self.bound if self.more_is_better else value <= self.bound)


MAIN_JOBS = {
    "plain_list": Measure("Find the plain list in raw text", "searches", 4.14, 234, goal=3),
    "cold_list": Measure("Compile the plain list, cold", "searches", 11.29, 307, goal=6),
    "edited_list": Measure("Recompile the plain list after one edit", "searches", 4.13, 239, goal=2),
    "xces": Measure("Find SEJFEK in XCES", "copies", 0.56, 153, goal=0.3),
    "polish": Measure("Run `polish.sr` on XCES", "copies", 1.47, 167, goal=1.5),
}
OTHER_JOBS = {
    "one_sentence": Measure("SEJFEK in one raw sentence", "copies", 0.07, 91),
    "raw_text": Measure("SEJFEK in raw text", "× PhraseMatcher", 0.35),
    "flexible": Measure("SEJFEK in raw text, `--flexible`", "× default", 2.68, 303, goal=2),
    "fix_spelling": Measure("Plain list in raw text, `--fix-spelling`", "searches", 9.89, 237),
    "preprocess": Measure("Plain list in raw text, `--preprocess`", "searches", 17.13, 251),
    "polish_plain": Measure("`polish.sr` on XCES, plain Python", "copies", 1.81, 164),
    "compile": Measure("Compiling SEJFEK, cold", "copies", 1.95, 408),
    "cold_grammar": Measure("Loading SEJFEK's printed grammar, cold", "copies", 1.78, 171),
    "large_list": Measure("Compiling 30,000 plain terms, cold", "", None, 380),
    "check": Measure("`check`, 100,000 units, 5,000 terms", "copies", 10.94, 706, goal=3),
    "cold_check": Measure("`check`, 100,000 units, 5,000 terms, cold", "copies", 16.62, 830),
    "discovery": Measure("`discover` in raw text", "copies", 3.77, 554),
    "gazetteer": Measure("150,000 gazetteer lines to LMF", "copies", 0.90, 137),
    "large_gazetteer": Measure("1,500,000 gazetteer lines to LMF", "copies", 6.81, 1061),
}
SCALING = {
    "tenfold_time": Measure("Tenfold XCES: time", "×", 9.40, room=GROWTH_ROOM),
    "tenfold_memory": Measure("Tenfold XCES: memory", "×", 1.01, room=MEMORY_ROOM),
    "tenfold_raw_text": Measure("Tenfold raw text: time", "×", 3.88, 296),
    "tenfold_document": Measure("Tenfold document, worst format: time", "×", 4.48),
    "entries_compile": Measure("100,000 entries against 10,000: compile time per entry", "×", 0.68),
    # Measured as 0.75, but more entries cannot save time: what is below 1 is noise.
    "entries_annotate": Measure("100,000 entries against 1,000: annotation time", "×", 1, room=GROWTH_ROOM),
    "jobs_one_file": Measure("`--jobs 2`, XCES", SPEED_UP, 1.47, room=SPEED_UP_ROOM, goal=1.6),
    "jobs_tenfold": Measure("`--jobs 2`, tenfold XCES", SPEED_UP, 1.59, room=SPEED_UP_ROOM, goal=1.6),
    "jobs_small_files": Measure("`--jobs 2`, XCES in 500 files", SPEED_UP, 1.68, room=SPEED_UP_ROOM, goal=1.6),
}
# These have no peer, so their bounds suit only a machine as fast as the one that the manual names.
PARTS = {
    "part_read": Measure("reading XCES", "ms", 200),
    "part_cascade": Measure("SEJFEK's cascade", "ms", 203),
    "part_write": Measure("writing XCES", "ms", 58),
    "part_tokenise": Measure("tokenising", "ms", 817),
    "part_parse": Measure("parsing `polish.sr`", "ms", 453),
}
OTHER_PROGRAMS = {
    "spacy_matcher": Measure("spaCy's Matcher with SEJFEK", "tokens/s", None),
    "interpreter": Measure("The tests' interpreter with SEJFEK", "tokens/s", None),
}
MEASURES = MAIN_JOBS | OTHER_JOBS | SCALING | PARTS | OTHER_PROGRAMS


class Result(NamedTuple):
    """One measurement. `value` is in the measure's unit, and only the terminal shows `detail`."""

    value: float | None
    seconds: float | None = None
    megabytes: float | None = None
    peer_seconds: float | None = None
    detail: str = ""
    plot: dict | None = None


def beside(cost, peer_seconds, detail=""):
    """The result of a process, as a multiple of its peer's time."""
    return Result(cost.seconds / peer_seconds, cost.seconds, cost.megabytes, peer_seconds, detail)
