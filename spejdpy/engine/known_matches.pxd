cimport cython

cdef class _Watched:
    cdef list _items
    cdef readonly Py_ssize_t end

cdef class KnownMatches:
    cdef object _matcher, _specs
    cdef dict _tree
    cdef Py_ssize_t _steps_kept

    @cython.locals(position=Py_ssize_t)
    cpdef match(self, list items, list rows, Py_ssize_t start)

    @cython.locals(watched=_Watched)
    cdef _learn(self, list items, list rows, Py_ssize_t start)
