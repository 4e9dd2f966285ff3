"""Shows the user why a first run is slow, and that it is getting on."""

import logging
from collections.abc import Callable
from contextlib import AbstractContextManager

# The line by which another process tells of each kernel.
COMPILING = "Compiling a kernel"
# Each is called with the number of kernels that have begun to compile, from any thread.
watchers: list[Callable[[int], None]] = []


class KernelCount:
    """Call it for each kernel that is compiled, in whatever process. It gives one notice."""

    def __init__(self) -> None:
        self._count = 0

    def __call__(self) -> None:
        self._count += 1
        if self._count == 1:
            logging.getLogger("poconf_db").info(
                "Compiling the kernels, which can take half a minute. Later runs reuse them."
            )
        for watcher in watchers:
            watcher(self._count)


def on_compiling(call: Callable[[], object]) -> AbstractContextManager[object]:
    """Calls for each of our kernels that this process compiles, and not for the cached ones."""
    from numba.core import event

    class Listener(event.Listener):
        def on_start(self, started: event.Event) -> None:
            if started.data["dispatcher"].py_func.__module__.startswith("poconf_db"):
                call()

        def on_end(self, ended: event.Event) -> None:
            """Nothing is left to say."""

    return event.install_listener("numba:compile", Listener())


def notice_of_compiling() -> AbstractContextManager[object]:
    """For kernels that run in this process."""
    return on_compiling(KernelCount())
