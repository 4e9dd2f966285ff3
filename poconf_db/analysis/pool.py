"""`local_workers.LocalWorkers`, for callers that have their engine already."""

from collections.abc import Callable
from typing import Self

from sqlalchemy import Engine

from poconf_db.analysis import local_workers


class LocalWorkers:
    def __init__(self, engine: Engine, count: int | None) -> None:
        self._engine, self._workers = engine, local_workers.LocalWorkers(count)

    def __enter__(self) -> Self:
        self._workers.__enter__()
        return self

    def __exit__(self, *_exception: object) -> None:
        self._workers.__exit__()

    def finish(
        self, analysis_id: int, on_progress: Callable[[int, int], None] | None = None
    ) -> None:
        self._workers.finish(self._engine, analysis_id, on_progress)
