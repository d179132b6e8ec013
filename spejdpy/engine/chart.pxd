cimport cython

cdef class Chart:
    cdef readonly list rows
    cdef object _row_of
    cdef list _states, _upcoming, _changed_up_to

    @cython.locals(first=Py_ssize_t, number=Py_ssize_t)
    cpdef Py_ssize_t next_rule(self) except -1

    @cython.locals(positions=list, position=Py_ssize_t, upcoming=Py_ssize_t)
    cpdef list take(self, Py_ssize_t number)

    @cython.locals(size=Py_ssize_t)
    cpdef replace(self, Py_ssize_t first, Py_ssize_t end, list entities)

    @cython.locals(rows=list, states=list, upcoming=list, position=Py_ssize_t)
    cpdef update(self, Py_ssize_t after)

cdef _first_after(Py_ssize_t number, tuple starts)
