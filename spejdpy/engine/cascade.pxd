cimport cython

from spejdpy.engine.actions cimport Actions, Firing
from spejdpy.engine.index cimport Agenda, DistantIndex, RuleIndex
from spejdpy.engine.known_matches cimport KnownMatches
from spejdpy.engine.chart cimport Chart

cdef class CompiledRule:
    cdef readonly Actions actions
    cdef readonly object label, matcher, reach, rule

cdef class Stage:
    cdef readonly object program, rules
    cdef RuleIndex _index
    cdef DistantIndex _distant
    cdef object _scanner
    cdef dict _known

    @cython.locals(chart=Chart, queue=list, changed=bint)
    cdef bint _run_scanned(self, list items, Agenda agenda) except -1

    @cython.locals(position=Py_ssize_t, found=list, starts=list)
    cdef bint _run_indexed(self, number, list items, Agenda agenda, Chart chart) except -1

    @cython.locals(
        firing=Firing, changed=bint, renewed=list, shift=Py_ssize_t, taken=Py_ssize_t, position=Py_ssize_t,
        first=Py_ssize_t, last=Py_ssize_t, start=Py_ssize_t, end=Py_ssize_t,
    )
    cdef bint _apply(self, number, list starts, list items, Agenda agenda, Chart chart) except -1

    @cython.locals(rule=CompiledRule, known=KnownMatches, matches=list, start=Py_ssize_t, resume=Py_ssize_t)
    cpdef list fire(self, number, list starts, list items, Chart chart)

@cython.locals(first=Py_ssize_t, last=Py_ssize_t)
cdef (Py_ssize_t, Py_ssize_t) _neighbourhood(list items, Py_ssize_t position)
