cimport cython

cdef class Firing:
    cdef public list items, changes
    cdef public object bounds, built, stopped_at
    cdef public Py_ssize_t start, end
    cdef public bint has_added, has_outer_head
    cdef public tuple marked

    @cython.locals(items=list, number=Py_ssize_t)
    cpdef list entities(self, numbers)

    @cython.locals(items=list, cells=list, number=Py_ssize_t)
    cpdef list cells(self, numbers)

    cpdef list content(self)
    cpdef change(self, cell, form)
    cpdef undo(self)

cdef class Actions:
    cdef object _label, _readings, _labels
    cdef list _actions
    cdef Py_ssize_t _first, _last
    cdef bint _atomic, _is_repeatable

    cpdef tuple span(self, list items, bounds)

    @cython.locals(firing=Firing, cells=list, effects=dict, start=Py_ssize_t, end=Py_ssize_t)
    cpdef Firing fire(self, list items, bounds)

    cdef Firing _run(self, Firing firing)

@cython.locals(depth=Py_ssize_t)
cpdef Py_ssize_t depth_around(content) except -1
