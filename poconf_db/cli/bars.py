"""Progress bars on standard error, where that is a terminal."""

import sys
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager
from functools import cache
from threading import Lock
from typing import TYPE_CHECKING

from poconf_db.workers import kernel_notice

if TYPE_CHECKING:
    from rich.progress import Progress


@contextmanager
def progress_bar() -> Iterator[Callable[[int, int], None]]:
    """Yields a function of the cases done and all cases. The bar appears at its first call.

    While kernels are compiled, a second bar counts them.
    """
    if not sys.stderr.isatty():
        yield lambda done, total: None
        return

    with ExitStack() as shown:
        turn, last_done = Lock(), 0

        # Only when there is something to show, because importing rich would hold up the workers.
        @cache
        def bars() -> "Progress":
            return shown.enter_context(_new_bars())

        def advance(done: int, total: int) -> None:
            nonlocal last_done
            with turn:
                kernels, cases = bars().task_ids
                bars().update(cases, completed=done, total=total, visible=True)
                if done > last_done:
                    bars().update(kernels, visible=False)
                last_done = done

        def count_kernels(count: int) -> None:
            with turn:
                bars().update(bars().task_ids[0], completed=count, visible=True)

        kernel_notice.watchers.append(count_kernels)
        try:
            yield advance
        finally:
            kernel_notice.watchers.remove(count_kernels)


def _new_bars() -> "Progress":
    from rich.console import Console
    from rich.progress import MofNCompleteColumn, Progress

    columns = (*Progress.get_default_columns(), MofNCompleteColumn())
    bars = Progress(*columns, console=Console(stderr=True), transient=True, redirect_stdout=False)
    bars.add_task("Compiling kernels", total=None, visible=False)
    bars.add_task("Cases", visible=False)
    return bars
