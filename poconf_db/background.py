"""Computes something while the caller waits for the database."""

from collections.abc import Callable
from multiprocessing.pool import ThreadPool
from typing import TypeVar

_Result = TypeVar("_Result")


def in_background(compute: Callable[[], _Result]) -> Callable[[], _Result]:
    """Returns a function that waits for the result, and raises what `compute` did."""
    # Unlike an executor's, this pool's thread does not hold up Ctrl-C.
    pool = ThreadPool(1)
    outcome = pool.apply_async(compute)
    pool.close()
    return outcome.get
