"""Cuts an analysis's variants into batches of about equal work.

The cut depends on the variants alone, so the number of workers changes no result.
"""

import itertools
from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray
from sqlalchemy import Connection

from poconf_db.estimators.table import find_estimator
from poconf_db.settings import Settings
from poconf_db.store.analyses.models import StoredModel
from poconf_db.store.analyses.variants import Variants, read_recorded_starts, read_variants

# Rough times in microseconds. They need only rank the variants and size the batches.
_PER_VARIANT, _PER_EVENT, _PER_SUBSET, _PER_EDGE = 30, 1, 2, 0.1
_PER_APPROXIMATION, _PER_SAMPLED_EVENT, _PER_SEARCHED_EVENT = 2_000, 100, 300
# Sampling a block of more events than this goes by their pairs, until its steps run out.
_BULK, _PER_SAMPLED_PAIR, _MOST_SAMPLING = 200, 1, 3_000_000

# Short batches cost queueing time. Long ones lose work in a crash, and leave workers idle.
_SHORTEST_BATCH, _LONGEST_BATCH, _BATCHES_WANTED = 200_000, 1_000_000, 32


# So many variants are cut at a time, which keeps memory from growing with the log.
_VARIANTS_PER_CUT = 50_000


def cut_variants(
    connection: Connection,
    analysis_id: int,
    settings: Settings,
    model: StoredModel | None,
    first_variant: int,
) -> list[dict[str, int]]:
    """The rows of `batch`, for the variants from the first on."""
    batches = []
    for first in itertools.count(first_variant, _VARIANTS_PER_CUT):
        last = first + _VARIANTS_PER_CUT - 1
        variants = read_variants(connection, analysis_id, first, last)
        if not len(variants.variant_nos):
            break
        starts = read_recorded_starts(connection, first, last)
        batches += _cut(variants, starts, settings, model)
    return batches


def _cut(
    variants: Variants,
    recording_starts: Sequence[int],
    settings: Settings,
    model: StoredModel | None,
) -> list[dict[str, int]]:
    work = np.full(len(variants.case_counts), float(_PER_VARIANT))
    if model is not None:
        work = _estimate_work(variants, settings, by_search=model.automaton is None)
    work += np.diff(recording_starts) * np.diff(variants.starts) * _PER_EVENT
    size = np.clip(work.sum() / _BATCHES_WANTED, _SHORTEST_BATCH, _LONGEST_BATCH)
    # An even count keeps two or four workers equally busy.
    count = 1 if work.sum() < size else 2 * np.ceil(work.sum() / size / 2)
    share = (np.cumsum(work) - work) * count // max(work.sum(), 1)
    cuts = np.flatnonzero(np.diff(share, prepend=-1, append=np.inf)).tolist()
    return [
        {
            "first_variant": int(variants.variant_nos[first]),
            "last_variant": int(variants.variant_nos[end - 1]),
            "first_recording": recording_starts[first],
            "last_recording": recording_starts[end] - 1,
            "case_count": int(variants.case_counts[first:end].sum()),
        }
        for first, end in itertools.pairwise(cuts)
    ]


def _estimate_work(variants: Variants, settings: Settings, by_search: bool) -> NDArray[np.float64]:
    events, lengths = variants.events, np.diff(variants.starts)
    opens = events & 1 == 0
    # A tie has the product, over its activities, of (repeats + 1) subsets.
    runs = np.flatnonzero(opens | (np.diff(events >> 1, prepend=-1) != 0))
    log_factors = np.log1p(np.diff(runs, append=len(events)))
    log_subsets = np.bincount(np.cumsum(opens)[runs] - 1, log_factors)
    owners = np.repeat(np.arange(len(lengths)), lengths)[opens]
    subsets = np.bincount(owners, np.exp(np.minimum(log_subsets, 30)) - 2, len(lengths))
    work = np.minimum(subsets * _PER_SUBSET, settings.budget * _PER_EDGE)
    if settings.method == "auto" and find_estimator(settings.estimator).is_trained:
        work = np.minimum(work, lengths * _PER_SAMPLED_EVENT)
    sizes = np.diff(np.flatnonzero(opens), append=len(events))
    chains = np.bincount(owners, (sizes > _BULK) * sizes**2 * _PER_SAMPLED_PAIR, len(lengths))
    work += np.minimum(chains, _MOST_SAMPLING)
    if settings.method in ("sample", "top-k"):
        work += (subsets > 1) * _PER_APPROXIMATION
    if by_search:
        work += lengths * _PER_SEARCHED_EVENT * np.minimum(1 + subsets, 100)
    return work + _PER_VARIANT + lengths * _PER_EVENT
