"""Reads the files that an analysis is given."""

import os
from dataclasses import replace
from pathlib import Path
from typing import Any, NamedTuple

from poconf_db.checks.model.matching import with_milestones
from poconf_db.errors import InputError
from poconf_db.models.model_files import ModelSource, read_model
from poconf_db.models.net import Net
from poconf_db.rules import to_rows
from poconf_db.settings import Settings


class Inputs(NamedTuple):
    name: str
    net: Net | None
    settings: Settings  # With the rules and the costs.
    files: dict[str, str]  # The paths that were given, to offer the command again.


def read_inputs(model: ModelSource | None, rules: Any, costs: Any, settings: Settings) -> Inputs:
    """The readers of tables are slow to load, so they are loaded only for a table."""
    given = {"model": model, "costs": costs, "rules": rules}
    files = {
        name: os.fsencode(path).decode(errors="replace")
        for name, path in given.items()
        if isinstance(path, str | os.PathLike)
    }
    name, net = Path(files.get("rules", "rules")).stem, None
    if model is not None:
        try:
            parsed = read_model(model, silent=settings.silent)
        except InputError:
            from poconf_db.checks.rules.rule_files import refuse_as_model

            refuse_as_model(model)
            raise
        name, net = parsed.name, parsed.net
        if parsed.discovered_from:
            files["discovered_from"] = parsed.discovered_from
    if rules is not None:
        from poconf_db.checks.rules.rule_files import read_rules

        settings = replace(settings, rules=to_rows(read_rules(rules)))
    if costs is not None:
        from poconf_db.readers.costs import read_costs

        settings = replace(settings, costs=read_costs(costs))
    if model is not None:
        settings = with_milestones(settings, parsed)
    return Inputs(settings.name or name, net, settings, files)
