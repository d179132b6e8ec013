cimport cython

cdef int TEST, MARK, FORK, JUMP, ENTER, REPEAT, COMMITTED

cdef class FixedMatcher:
    cdef list _tests

    @cython.locals(end=Py_ssize_t, position=Py_ssize_t)
    cpdef match(self, items, Py_ssize_t start, set failed)

@cython.locals(
    size=Py_ssize_t, length=Py_ssize_t, step=Py_ssize_t, fresh=Py_ssize_t, end=Py_ssize_t,
    preferred=Py_ssize_t, other=Py_ssize_t, operation=int, stack=list, bounds=tuple,
)
cdef _run(list code, items, Py_ssize_t position, set failed)
