cimport cython

cdef class Postings:
    cdef tuple seconds
    cdef list singles
    cdef dict followers
    cdef unsigned long long second_bits, follower_bits

cdef Postings NO_POSTINGS, NO_SPACE

cdef class Agenda:
    cdef public list queue, marked
    cdef public dict anchors
    cdef public bint has_outer_heads
    cdef public frozenset refused

    cpdef add(self, numbers, anchor, after)

cdef class RuleIndex:
    cdef dict _singles, _pairs
    cdef set _seconds, _words
    cdef object _postings, _shared

    @cython.locals(postings=Postings, previous=Postings, index=Py_ssize_t, previous_index=Py_ssize_t)
    cpdef schedule(self, list entities, Agenda agenda, Py_ssize_t first=*, after=*)

cdef class DistantIndex:
    cdef dict _apart
    cdef object _last, _words

    @cython.locals(position=Py_ssize_t, found=list, words=tuple)
    cpdef schedule(self, list entities, Agenda agenda, after=*)
