cimport cython

cdef class XcesWriter:
    cdef readonly object bodies
    cdef object _labels, _types
    cdef bint _discard_deleted
    cdef bytes _id_prefix
    cdef dict _new_ids
    cdef set _unwritten_ids

    @cython.locals(parts=list)
    cdef _markup(self, list entities, bytes id_prefix, tail)

    @cython.locals(new_ids=dict)
    cdef _write(self, list entities, list parts)

    cdef _write_parent(self, entity, list parts)
    cdef _new_id(self, entity)
    cdef _head_id(self, head)
