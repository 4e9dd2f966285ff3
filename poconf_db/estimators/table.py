"""The table of estimators. `--help` imports this, so it loads no numpy."""

import re
from typing import Literal, NamedTuple

from poconf_db.errors import InputError


class Estimator(NamedTuple):
    """`function` is `module:name` within this package. It takes `Evidence` and gives `Weights`."""

    function: str
    counts: tuple[Literal["ngrams", "traces", "pairs"], ...] = ()  # What SQL counts for it.
    length: int = 2  # Of its longest n-grams.
    is_trained: bool = False  # It reads the cases too, once, and its weights are stored.
    reads_model: bool = False
    is_dense: bool = False  # It rules out no order, so large ties are sampled sooner.


_NGRAM = "Ngram"
ESTIMATORS = {
    "learned": Estimator("learned.training:train", ("pairs",), is_trained=True, is_dense=True),
    "guided": Estimator(
        "guided:guided", ("pairs",), is_trained=True, reads_model=True, is_dense=True
    ),
    "uniform": Estimator("paper:uniform"),
    "trace": Estimator("paper:trace", ("traces",)),
    "weak-order": Estimator("paper:weak_order", ("pairs",)),
    _NGRAM: Estimator("paper:ngram", ("ngrams",)),
}

# The baseline that leaves uncertain cases out, and all that `evaluate` scores unless told.
CERTAIN_ONLY = "certain-only"
EVALUATED = ("uniform", CERTAIN_ONLY, "trace", "2gram", "3gram", "4gram", "weak-order", "learned")


def find_estimator(name: str, *, has_model: bool = True) -> Estimator:
    """Refuses a name that no estimator has, and one that needs a model where there is none."""
    if length := ngram_length(name):
        return ESTIMATORS[_NGRAM]._replace(length=length)
    if name == _NGRAM or name not in ESTIMATORS:
        names = ", ".join(known for known in ESTIMATORS if known != _NGRAM)
        raise InputError(
            f"Unknown estimator {name!r}. Use {names}, or an n-gram such as 2gram or 3gram."
        )
    if ESTIMATORS[name].reads_model and not has_model:
        raise InputError(
            f"The estimator {name!r} takes orders from a model, and there is none here. "
            "Use --estimator learned."
        )
    return ESTIMATORS[name]


def ngram_length(estimator: str) -> int | None:
    """N, if the estimator is an N-gram."""
    match = re.fullmatch(r"([1-9][0-9]{0,5})gram", estimator)
    return int(match[1]) if match else None
