"""Has a peer check a log in file order, or read it, and prints that call's time as JSON.

    python benchmarks/peers.py r4pm LOG MODEL
    python benchmarks/peers.py r4pm-import LOG
    python benchmarks/peers.py declare4py LOG FILE.decl

It imports nothing of ours, because each peer runs in an environment of its own.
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


def with_declare4py(log: str, rules: str) -> dict[str, object]:
    """`violated` has, for each constraint, the cases that break it."""
    from Declare4Py.D4PyEventLog import D4PyEventLog
    from Declare4Py.ProcessMiningTasks.ConformanceChecking import MPDeclareAnalyzer as checking
    from Declare4Py.ProcessModels.DeclareModel import DeclareModel

    events, model = D4PyEventLog(), DeclareModel().parse_from_file(rules)
    events.parse_xes_log(log)
    start = time.perf_counter()
    results = checking.MPDeclareAnalyzer(events, model, consider_vacuity=True).run()
    seconds = time.perf_counter() - start
    ids = [trace.attributes["concept:name"] for trace in events.get_log()]
    violated = [
        [case for case, each in zip(ids, column, strict=True) if each.state.name == "VIOLATED"]
        for column in zip(*results.model_check_res, strict=True)
    ]
    return {"seconds": seconds, "violated": violated}


if __name__ == "__main__":
    peer, *files = sys.argv[1:]
    jobs = {"r4pm": with_r4pm, "r4pm-import": import_with_r4pm, "declare4py": with_declare4py}
    print(json.dumps(jobs[peer](*files)))
