"""Tells the user why a first run is slow."""

import logging
from contextlib import AbstractContextManager

from numba.core import event

logger = logging.getLogger("poconf_db")


class _Notice(event.Listener):
    def __init__(self) -> None:
        self._is_given = False

    def on_start(self, started: event.Event) -> None:
        is_ours = started.data["dispatcher"].py_func.__module__.startswith("poconf_db")
        if is_ours and not self._is_given:
            self._is_given = True
            logger.info("Compiling the kernels, which can take a minute. Later runs reuse them.")

    def on_end(self, ended: event.Event) -> None:
        """Nothing is left to say."""


def notice_of_compiling() -> AbstractContextManager[object]:
    """Gives one notice if a kernel is compiled, and none for those loaded from the cache."""
    return event.install_listener("numba:compile", _Notice())
