"""Runs one analysis in this process, and prints the seconds of each stage as JSON.

    python -m benchmarks.stages URL LOG MODEL ESTIMATOR

The stages overlap in a real run, where workers start while the plan is made and share the rest.
"""

import json
import sys
import time
from collections import Counter
from collections.abc import Callable
from typing import Any

STAGES = ("start-up", "model", "SQL", "training", "kernels", "writing")


def main() -> None:
    url, log, model, estimator = sys.argv[1:]
    start = time.perf_counter()
    import poconf_db
    from poconf_db.analysis import batches, plan
    from poconf_db.engine.aligners import AutomatonAligner
    from poconf_db.engine.solver import Solver
    from poconf_db.store.analyses import evidence
    from poconf_db.workers import recovery

    batches.warm_up()
    seconds = Counter({"start-up": time.perf_counter() - start})
    running: list[str] = []

    def charge(stage: str, owner: object, *names: str) -> None:
        def timed(function: Callable[..., Any]) -> Callable[..., Any]:
            def call(*arguments: Any, **options: Any) -> Any:
                running.append(stage)
                begun = time.perf_counter()
                result = function(*arguments, **options)
                spent = time.perf_counter() - begun
                seconds[running.pop()] += spent
                if running:
                    seconds[running[-1]] -= spent
                return result

            return call

        for name in names:
            setattr(owner, name, timed(getattr(owner, name)))

    charge("SQL", plan, "plan_analysis")
    charge("model", plan, "prepare_model")
    charge("training", plan, "gather_evidence")
    charge("SQL", evidence, "count_ngrams", "count_traces", "count_weak_order")
    charge("SQL", batches, "read_variants", "read_recordings", "load_solver")
    charge("kernels", Solver, "solve")
    charge("kernels", AutomatonAligner, "costs")
    charge("writing", batches, "variant_columns", "tie_columns", "write_batch")
    charge("writing", recovery, "finish_analysis")
    poconf_db.analyze(log, model, estimator=estimator, workers=0, database=url)
    print(json.dumps({stage: seconds[stage] for stage in STAGES}))


if __name__ == "__main__":
    main()
