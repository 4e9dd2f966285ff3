"""Has r4pm align a log in file order, or read it, and prints that call's time as JSON.

    python benchmarks/peers.py r4pm LOG MODEL
    python benchmarks/peers.py r4pm-import LOG

It imports nothing of ours, because r4pm runs in an environment of its own.
"""

import json
import sys
import time


def with_r4pm(log: str, model: str) -> dict[str, float]:
    import r4pm
    from r4pm import bindings, petri_net

    net = petri_net.import_pnml(model)
    variants = bindings.log_to_activity_projection(r4pm.import_item("EventLog", log))
    costs = {"log_move_cost": 1, "model_move_cost": 1, "silent_move_cost": 0, "sync_move_cost": 0}
    options = {"cost_fn": costs, "max_states": 100_000_000}
    start = time.perf_counter()
    alignments = bindings.align_variants(net, variants, options)
    seconds = time.perf_counter() - start
    fitness = bindings.compute_fitness(alignments, net, options)["average_fitness"]
    return {"seconds": seconds, "fitness": fitness}


def import_with_r4pm(log: str) -> dict[str, float]:
    from r4pm import df

    start = time.perf_counter()
    events, _ = df.import_xes(log)
    return {"seconds": time.perf_counter() - start, "event_count": len(events)}


if __name__ == "__main__":
    peer, *files = sys.argv[1:]
    jobs = {"r4pm": with_r4pm, "r4pm-import": import_with_r4pm}
    print(json.dumps(jobs[peer](*files)))
