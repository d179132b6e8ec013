"""Compiling the modules that `spejdpy.core.compiled` lists. Installing the package runs this.

Usage: python tools/compile_modules.py

It prints the folder of the build. It cannot import the package, whose dependencies may not be there yet.
"""

import os
import runpy
import shutil
import sys
import sysconfig
from contextlib import chdir, redirect_stdout
from pathlib import Path
from tempfile import TemporaryDirectory

ROOT = Path(__file__).resolve().parent.parent
COMPILED = runpy.run_path(str(ROOT / "spejdpy" / "core" / "compiled.py"))
DIRECTIVES = {
    "language_level": 3,
    # Only the .pxd files give C types. Cython would take an annotation `str` to rule out its subclasses.
    "annotation_typing": False,
    # Sets of bits must stay Python's integers. `1 << len(row)` is done in C even so, and must then fail aloud.
    "infer_types": False,
    "overflowcheck": True,
    "binding": False,
    "auto_pickle": False,
}
# Debugging information would only slow the build.
FLAGS = [] if sys.platform == "win32" else ["-O2", "-g0"]


def build_extensions(extensions: list, work: Path) -> None:
    from setuptools import Distribution

    distribution = Distribution({"ext_modules": extensions})
    command = distribution.get_command_obj("build_ext")
    command.build_lib, command.build_temp, command.parallel = str(work / "lib"), str(work / "objects"), os.cpu_count()
    distribution.run_command("build_ext")


def build(folder: Path, work: Path) -> None:
    from Cython.Build import cythonize
    from setuptools import Extension

    # Without a compiler or Python's headers this fails at once, and not after Cython has done its work.
    (probe := work / "probe.c").write_text("#include <Python.h>\nPyMODINIT_FUNC PyInit_probe(void) { return NULL; }\n")
    build_extensions([Extension("probe", [str(probe)])], work)
    extensions = [
        Extension(name, [str(COMPILED["source_of"](name).relative_to(ROOT))], extra_compile_args=FLAGS)
        for name in COMPILED["MODULES"]
    ]
    options = {"build_dir": str(work), "compiler_directives": DIRECTIVES, "nthreads": os.cpu_count(), "quiet": True}
    build_extensions(cythonize(extensions, **options), work)
    shutil.rmtree(COMPILED["BUILDS"], ignore_errors=True)
    draft, suffix = folder.with_suffix(".part"), sysconfig.get_config_var("EXT_SUFFIX")
    draft.mkdir(parents=True)
    for name in COMPILED["MODULES"]:
        shutil.copy(work / "lib" / (name.replace(".", "/") + suffix), draft / (name + suffix))
    draft.rename(folder)


def main() -> None:
    folder = COMPILED["build_folder"]()
    if not folder.is_dir():
        with TemporaryDirectory() as work, chdir(ROOT), redirect_stdout(sys.stderr):
            build(folder, Path(work))
    print(folder.relative_to(ROOT).as_posix())


if __name__ == "__main__":
    main()
