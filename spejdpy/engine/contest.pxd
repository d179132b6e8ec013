cimport cython

from spejdpy.engine.actions cimport Firing
from spejdpy.engine.compiled_rule cimport CompiledRule

cdef class TermMatch:
    cdef readonly CompiledRule rule
    cdef readonly object bounds, number
    cdef public object word
    cdef readonly list row
    cdef public tuple inner
    cdef readonly Py_ssize_t start, end, size

    cpdef bint holds(self, TermMatch other)
    cpdef bint crosses(self, TermMatch other)

cdef class Contest:
    cdef list _items, _matches
    cdef object _consulted, _fire
    cdef dict _with_words

    @cython.locals(match=TermMatch, found=list, items=list)
    cpdef list enter(self, number, CompiledRule rule, list starts)

    @cython.locals(firing=Firing, other=TermMatch)
    cdef bint _try_out(self, TermMatch match) except -1

    @cython.locals(other=TermMatch)
    cdef list _with_neighbours(self, TermMatch match)

    @cython.locals(match=TermMatch, done=Py_ssize_t, waiting=list)
    cpdef list settle(self)

    cdef bint _is_excepted(self, TermMatch match) except -1

    @cython.locals(firing=Firing, inner=TermMatch, row=list)
    cdef list _run(self, TermMatch match, fire, bint is_nested)

    @cython.locals(match=TermMatch, inner=TermMatch, firing=Firing, done=Py_ssize_t)
    cdef _assembled(self, list waiting)

@cython.locals(before=Py_ssize_t, after=Py_ssize_t)
cpdef (Py_ssize_t, Py_ssize_t) neighbourhood(list items, Py_ssize_t start, Py_ssize_t end)

@cython.locals(match=TermMatch, end=Py_ssize_t)
cdef list _overlapping(list matches)
