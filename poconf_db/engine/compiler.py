"""Turns functions into machine code. This is the only module that knows numba's private names.

A kernel allocates nothing. Its caller hands it the arrays to fill, so that it needs no reference
counts, which would slow both the code and its compiling.

numba's own pipeline and cache (`njit`, also without reference counts) were measured against this
one, on the exact and the sampling kernels. The first run took 67 CPU seconds in place of 29, the
kernels ran 1.3 to 1.5 times as long, and each process took 0.5 s longer to load them.

With NUMBA_DISABLE_JIT=1 kernels run as Python, for a debugger. With NUMBA_BOUNDSCHECK=1 a wrong
index raises IndexError.
"""

import hashlib
import logging
from collections.abc import Callable
from functools import cache, cached_property
from pathlib import Path
from typing import Any, TypeVar, cast

import numpy as np
from llvmlite import binding as llvm
from numba.core import config, types
from numba.core.caching import FunctionCache
from numba.core.codegen import JITCodeLibrary
from numba.core.compiler import Compiler
from numba.core.registry import CPUDispatcher

_Function = TypeVar("_Function", bound=Callable[..., object])

_IS_OFF = getattr(config, "DISABLE_JIT", False)
_CHECKS_BOUNDS = getattr(config, "BOUNDSCHECK", False)
_OPTIONS = {"nopython": True, "error_model": "numpy", "_nrt": False, "no_cfunc_wrapper": True}

# numba keeps a cached kernel until its own file changes, although it holds the code of its callees.
# And it goes by file times, which an image or an archive may change. So we stamp by content.
_SOURCES = sorted(Path(__file__).parent.rglob("*.py"))
_SOURCES_STAMP = hashlib.sha256(b"".join(map(Path.read_bytes, _SOURCES))).digest()


def kernel(function: _Function) -> _Function:
    """For Python and other kernels to call. It is cached on disk, and releases the GIL."""
    return _compiled(function, _CalleeCompiler)


def inline(function: _Function) -> _Function:
    """A few lines that become part of the calling kernel. Called from Python, it runs as Python."""
    return _compiled(function, _CalleeCompiler, inline=True)


def vectorised(function: _Function) -> _Function:
    """A kernel whose loops are long enough to gain from vector instructions."""
    return _compiled(function, _VectorisingCompiler)


def _compiled(function: _Function, compiler: type[Compiler], *, inline: bool = False) -> _Function:
    if _IS_OFF:
        # Hashes overflow, and floats may be divided by 0, with no warning.
        return np.errstate(all="ignore")(function)
    return cast(_Function, _Kernel(function, compiler, inline))


class _Kernel(CPUDispatcher):
    """The form that other kernels call. The form for Python is made when it is first called."""

    def __init__(
        self, function: Callable[..., object], compiler: type[Compiler], inline: bool
    ) -> None:
        options = {**_OPTIONS, "no_cpython_wrapper": True, "forceinline": inline}
        super().__init__(function, targetoptions=options, pipeline_class=compiler)
        self._is_inline = inline

    def get_call_template(self, args: Any, kws: Any) -> Any:
        """numba would compile anew for each literal, and for each width of integer."""
        plain = map(types.unliteral, args)
        wide = (types.int64 if kind in types.signed_domain else kind for kind in plain)
        return super().get_call_template(tuple(wide), kws)

    def add_overload(self, cres: Any) -> None:
        self.overloads[tuple(cres.signature.args)] = cres

    def __call__(self, *args: object) -> object:
        return self._for_python(*args)

    @cached_property
    def _for_python(self) -> Any:
        if self._is_inline:
            return self.py_func
        options = {**_OPTIONS, "nogil": True}
        entry: Any = CPUDispatcher(
            self.py_func, targetoptions=options, pipeline_class=_EntryCompiler
        )
        try:
            # The cache cannot tell code with bounds checks from code without.
            if not _CHECKS_BOUNDS:
                entry._cache = _Cache(self.py_func)
        except RuntimeError:
            _mention_no_cache()
        return entry


@cache
def _mention_no_cache() -> None:
    logging.getLogger("poconf_db").warning(
        "No folder for the compiled kernels is writable, so each run compiles them again. "
        "Set NUMBA_CACHE_DIR to a folder that you can write to."
    )


class _Cache(FunctionCache):
    def __init__(self, function: Callable[..., object]) -> None:
        super().__init__(function)
        self._cache_file._source_stamp = _SOURCES_STAMP
        # Only the version is compared before the index is unpickled, which imports the classes of
        # the arguments. Those of an older cache may have moved.
        self._cache_file._version += _SOURCES_STAMP.hex()

    def load_overload(self, sig: Any, target_context: Any) -> Any:
        """numba would first import all that it can compile, which takes half a second."""
        with self._guard_against_spurious_io_errors():
            return self._load_overload(sig, target_context)
        return None

    def save_overload(self, sig: Any, data: Any) -> None:
        try:
            super().save_overload(sig, data)
        except OSError:
            _mention_no_cache()


class _Library(JITCodeLibrary):
    """numba optimises each function, and then again in each of its callers. Once is enough."""

    def _optimize_functions(self, module: llvm.ModuleRef) -> None:
        """Only take the records apart, which leaves far less code to link."""
        module.data_layout = self._codegen._data_layout
        for function in module.functions:
            if not function.is_declaration:
                passes = llvm.create_new_function_pass_manager()
                passes.add_sroa_pass()
                passes.add_simplify_cfg_pass()
                passes.run(function, self._pass_builder(vectorise=False))

    def _optimize_module(self, *, vectorise: bool) -> None:
        """Once the callees are private, LLVM drops the unused fields of the records they take."""
        for function in self._final_module.functions:
            if function.linkage == llvm.Linkage.linkonce_odr:
                function.linkage = llvm.Linkage.internal
        builder = self._pass_builder(vectorise=vectorise)
        builder.getModulePassManager().run(self._final_module, builder)

    def _pass_builder(self, *, vectorise: bool) -> llvm.PassBuilder:
        """Nearly all of our loops are short, so unrolling them would only slow the compiler."""
        tuning = llvm.create_pipeline_tuning_options(speed_level=0 if _CHECKS_BOUNDS else 2)
        tuning.loop_unrolling = tuning.loop_interleaving = tuning.slp_vectorization = False
        tuning.loop_vectorization = vectorise
        return llvm.create_pass_builder(self._codegen._tm, tuning)

    def _optimize_final_module(self) -> None:
        self._optimize_module(vectorise=False)


class _CalleeLibrary(_Library):
    """Code that only runs as a part of its callers, and gets no machine code of its own."""

    def _optimize_final_module(self) -> None:
        """Left to the caller."""

    def _finalize_final_module(self) -> None:
        self._finalized = True


class _VectorisedLibrary(_CalleeLibrary):
    def _optimize_final_module(self) -> None:
        self._optimize_module(vectorise=True)


class _EntryCompiler(Compiler):
    library_class: type[_Library] = _Library

    def compile_extra(self, func: Callable[..., object]) -> Any:
        self.state.library = self.library_class(self.state.targetctx.codegen(), func.__qualname__)
        self.state.library.enable_object_caching()
        return super().compile_extra(func)


class _CalleeCompiler(_EntryCompiler):
    library_class: type[_Library] = _CalleeLibrary

    def compile_extra(self, func: Callable[..., object]) -> Any:
        """Callers find a callee's code by its entry point, so any object can stand for that."""
        self.state.flags.no_compile = True
        result = super().compile_extra(func)._replace(entry_point=object())
        result.target_context.insert_user_function(
            result.entry_point, result.fndesc, [result.library]
        )
        return result


class _VectorisingCompiler(_CalleeCompiler):
    library_class = _VectorisedLibrary
