cimport cython

cdef class _Run:
    cdef frozenset offers, calls, links
    cdef readonly Py_ssize_t idle_end
    cdef unsigned long long offer_bits, call_bits
    cdef bint calls_alone

@cython.locals(
    windows=list, run=_Run, previous=_Run, may_pair=cython.ulonglong,
    position=Py_ssize_t, first=Py_ssize_t, last=Py_ssize_t,
)
cdef list _windows(list runs)

cdef bint _are_linked(_Run left, _Run right) except -1

@cython.locals(starts=list, position=Py_ssize_t)
cdef list _starts(text, list runs)
