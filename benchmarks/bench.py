"""Times `analyze` on fresh copies of a database, for this program and for an earlier release."""

import os
from collections.abc import Callable, Iterable, Iterator
from contextlib import ExitStack, contextmanager
from typing import NamedTuple

from benchmarks.processes import POCONF_DB, Run, measure
from tests.support.servers import new_database

PROGRAMS: dict[str, object] = {"this": POCONF_DB}
if release := os.environ.get("POCONF_RELEASE"):
    PROGRAMS["release"] = release


class Bench(NamedTuple):
    server: str
    templates: dict[str, str]  # By program, a database that holds only the log, named `log`.
    model: object  # None for rules alone.

    def analyze(
        self, *flags: str, program: str = "this", watch_memory: bool = False, **variables: str
    ) -> Run:
        with new_database(self.server, template_url=self.templates[program]) as url:
            os.sync()  # Writing out the copy would take a core from the run.
            model = ("--model", self.model) if self.model else ()
            options = *model, *flags, "--json", "--database", url
            command = PROGRAMS[program], "analyze", "log", *options
            return measure(*command, watch_memory=watch_memory, environment=os.environ | variables)


@contextmanager
def bench_of(
    server: str,
    log: object,
    model: object,
    programs: Iterable[str] = PROGRAMS,
    grow: Callable[[str, str, str], None] | None = None,
) -> Iterator[Bench]:
    """`grow(url, source, name)` makes the log to analyse out of the one that was read."""
    with ExitStack() as stack:
        templates = {name: stack.enter_context(new_database(server)) for name in programs}
        for name, url in templates.items():
            options = "--log", "source" if grow else "log", "--database", url
            measure(PROGRAMS[name], "ingest", log, *options, watch_memory=False)
            if grow:
                grow(url, "source", "log")
        yield Bench(server, templates, model)
