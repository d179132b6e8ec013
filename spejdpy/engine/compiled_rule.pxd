from spejdpy.engine.actions cimport Actions

cdef class CompiledRule:
    cdef readonly Actions actions
    cdef readonly object key, label, lemma, matcher, reach, rule
    cdef readonly Py_ssize_t width
