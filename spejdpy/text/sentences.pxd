cdef class PossibleEnd:
    cdef readonly object match, splitter, sentence_start, next_word, word, run, previous_run

    cpdef text_before(self)
    cdef _read_words(self)

cdef _is_boundary(PossibleEnd end)
cdef list _trimmed(text, Py_ssize_t start, Py_ssize_t end)
