cdef class Memo(dict):
    cdef public object compute
    cdef public Py_ssize_t limit
