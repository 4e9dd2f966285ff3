"""The estimators by name. `--help` imports this, so it loads no numpy."""

import re

from poconf_db.errors import InputError

# The baseline that leaves uncertain cases out, and all that `evaluate` scores unless told.
CERTAIN_ONLY = "certain-only"
EVALUATED = ("uniform", CERTAIN_ONLY, "trace", "2gram", "3gram", "4gram", "weak-order", "learned")


def estimator_named(name: str) -> str:
    """Refuses a name that no estimator has."""
    if name not in ("learned", "uniform", "trace", "weak-order") and ngram_length(name) is None:
        raise InputError(
            f"Unknown estimator {name!r}. "
            "Use learned, uniform, trace, weak-order, or an n-gram such as 2gram or 3gram."
        )
    return name


def ngram_length(estimator: str) -> int | None:
    """N, if the estimator is an N-gram."""
    match = re.fullmatch(r"([1-9][0-9]{0,5})gram", estimator)
    return int(match[1]) if match else None
