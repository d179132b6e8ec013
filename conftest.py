"""pytest cannot read the examples in a compiled module's docstrings. They are run with the plain modules."""

from spejdpy.core.compiled import IS_COMPILED, MODULES, source_of

collect_ignore = [str(source_of(module)) for module in MODULES if IS_COMPILED]
