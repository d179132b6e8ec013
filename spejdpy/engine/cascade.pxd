cimport cython

from spejdpy.engine.actions cimport Firing
from spejdpy.engine.compiled_rule cimport CompiledRule
from spejdpy.engine.contest cimport Contest, neighbourhood
from spejdpy.engine.index cimport Agenda, DistantIndex, RuleIndex
from spejdpy.engine.known_matches cimport KnownMatches
from spejdpy.engine.chart cimport Chart

cdef class Stage:
    cdef readonly object program, rules
    cdef RuleIndex _index
    cdef DistantIndex _distant
    cdef object _scanner
    cdef dict _known
    cdef list _contests

    @cython.locals(chart=Chart, queue=list, changed=bint)
    cdef bint _run_scanned(self, list items, Agenda agenda) except -1

    @cython.locals(position=Py_ssize_t, found=list, starts=list)
    cdef list _starts(self, number, list items, Agenda agenda)

    cdef bint _run_next(self, list items, Agenda agenda, Chart chart) except -1

    @cython.locals(contest=Contest, queue=list, called_for=Agenda)
    cdef bint _run_contest(self, last, list items, Agenda agenda, Chart chart) except -1

    @cython.locals(position=Py_ssize_t, first=Py_ssize_t, last=Py_ssize_t)
    cdef _reschedule(self, list renewed, list items, Agenda agenda, after)

    cpdef list enter(self, number, list starts, Contest contest)

    @cython.locals(
        firing=Firing, changed=bint, renewed=list, shift=Py_ssize_t, taken=Py_ssize_t, position=Py_ssize_t,
        first=Py_ssize_t, last=Py_ssize_t, start=Py_ssize_t, end=Py_ssize_t,
    )
    cdef bint _apply(self, number, list starts, list items, Agenda agenda, Chart chart) except -1

    @cython.locals(rule=CompiledRule, known=KnownMatches, matches=list, start=Py_ssize_t, resume=Py_ssize_t)
    cpdef list fire(self, number, list starts, list items, Chart chart)
