cimport cython

cdef class _Run:
    cdef frozenset words, triggers, followers
    cdef readonly Py_ssize_t trailing_mark
    cdef unsigned long long word_bits, trigger_bits
    cdef bint triggers_alone

@cython.locals(
    windows=list, run=_Run, previous=_Run, may_pair=cython.ulonglong,
    position=Py_ssize_t, first=Py_ssize_t, last=Py_ssize_t,
)
cdef list _windows(list runs)

cdef bint _are_linked(_Run left, _Run right) except -1

@cython.locals(starts=list, position=Py_ssize_t)
cdef list _starts(text, list runs)
