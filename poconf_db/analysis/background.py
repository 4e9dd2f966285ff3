"""Lets planning compute something while it waits for the database."""

import threading
from collections.abc import Callable
from concurrent.futures import Future
from typing import TypeVar

_Result = TypeVar("_Result")


def in_background(compute: Callable[[], _Result]) -> Future[_Result]:
    outcome = Future[_Result]()

    def settle() -> None:
        try:
            outcome.set_result(compute())
        except BaseException as error:
            outcome.set_exception(error)

    # An executor's thread would hold up Ctrl-C until it is done.
    threading.Thread(target=settle, daemon=True).start()
    return outcome
