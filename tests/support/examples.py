"""A random log and net, analysed for real, beside the answers that plain enumeration gives."""

import io
import random
from collections import defaultdict
from functools import cache, partial
from itertools import chain
from xml.sax.saxutils import quoteattr

import numpy as np

import poconf_db
from poconf_db.models.compile import compile_net
from tests.support import nets, reference
from tests.support.logs import case_id, events_of, random_log, timed_events, write_csv
from tests.support.servers import rows

ACTIVITIES = "abcdex"
TRAINED = ("learned", "guided")
_MOST_ORDERS = 120
_TIMED = {"midnight", "date-only", "start-column", "start-events", "hour", "day", "offsets"}


class Example:
    """`features` are words that each add an option, or something to the log or to the net."""

    def __init__(self, features, seed, folder, database, size=14):
        self.features, self.database, self.folder = set(features.split()), database, folder
        self.name = f"{features} {seed}"
        self._size = size
        self._rng = rng = random.Random(self.name)
        self.net, self._themes = self._draw_net()
        self.grouping = self._draw_grouping()
        self.cases = self._draw_cases(ACTIVITIES, self.grouping)
        while "cycles" in self.features and not self.cycle_count():
            self.grouping = self._draw_grouping()
            self.cases = self._draw_cases(ACTIVITIES, self.grouping)
        self.log = [self.blocks(case) for case in self.cases]
        self.costs = nets.random_costs(rng, ACTIVITIES) if "costs" in self.features else {}
        self.end = rng.sample(ACTIVITIES, rng.randint(1, 2)) if "end" in self.features else []
        if self.end:
            self.net = nets.with_dead_end(self.net, rng)
        written = nets.made_unbounded(self.net) if "search" in self.features else self.net
        self.model = nets.write_pnml(written, folder / "net.pnml")
        # Where no one rule picks the alignment, all orders are kept and give theirs.
        self.follows_the_rule = not self.features & {"costs", "end", "search"}
        self.kept = 3 if self.follows_the_rule else _MOST_ORDERS
        self.options = self.grouping | {"costs": self.costs, "end": self.end}
        self.evidence = self.log
        self.ingest(self.name, self.cases)
        if "learn-from" in self.features:
            others = self._draw_cases("bcdew", {})
            self.ingest(f"{self.name} others", others)
            self.evidence = self.log + [self.blocks(case, {}) for case in others]
            self.options["learn_from"] = f"{self.name} others"
        for name in ("cost", "alignment", "distributions", "analyze"):
            setattr(self, name, cache(getattr(self, name)))
        self._automaton = compile_net(self.net)
        self._cheapest_run = nets.alignment_cost(self.net, [], self.costs)

    def _draw_net(self):
        """A net in which order matters, and sequences for the log, two of which are its runs."""
        rng = self._rng
        while True:
            net = nets.random_net(rng)
            words = nets.words(net, 5)
            runs = sorted(w for w in words if len(set(w)) >= 3 and w[::-1] not in words)
            if runs:
                return net, [*rng.choices(runs, k=2), rng.choices(ACTIVITIES, k=rng.randint(3, 6))]

    def _draw_grouping(self):
        rng, grouping = self._rng, {}
        for unit in self.features & {"hour", "day"}:
            grouping["granularity"] = unit
        if "midnight" in self.features:
            grouping["midnight"] = "day"
        if "date-only" in self.features:
            grouping["date_only"] = rng.sample(ACTIVITIES, rng.randint(1, 2))
        if self.features & {"start-column", "start-events"}:
            grouping["overlap"] = True
        if "known-order" in self.features:
            ranked = rng.sample(ACTIVITIES, len(ACTIVITIES))
            lists = (rng.sample(ranked, rng.randint(2, 6)) for _ in range(rng.randint(1, 3)))
            grouping["known_order"] = [sorted(one, key=ranked.index) for one in lists]
        return grouping

    def _draw_cases(self, activities, grouping):
        rng, log = self._rng, random_log(self._rng, self._size, activities, self._themes)
        if not self.features & _TIMED:
            return list(map(events_of, log))
        draw = partial(
            timed_events,
            rng,
            midnights="midnight" in self.features,
            starts=next((x for x in ("column", "events") if f"start-{x}" in self.features), None),
            offsets=(0, 2, -5, 5.5, 9) if "offsets" in self.features else (rng.choice([0, 2]),),
        )
        cases = []
        # A table cannot hold the empty case.
        for case in log["start-column" in self.features :]:
            events = draw(list(chain(*case)))
            while len(reference.resolutions(self.blocks(events, grouping))) > _MOST_ORDERS:
                events = draw(list(chain(*case)))
            cases.append(events)
        return cases

    def cycle_count(self):
        return sum(reference.known_before(self.counted(x), **self.grouping)[1] for x in self.cases)

    def counted(self, events):
        return reference.with_starts(events) if "overlap" in self.grouping else events

    def blocks(self, events, grouping=None):
        events = self.counted(events)
        grouping = self.grouping if grouping is None else grouping
        return reference.blocks_of(events, reference.known_before(events, **grouping)[0])

    def ingest(self, name, cases, shuffled=False):
        named = [(case_id(number), list(events)) for number, events in enumerate(cases)]
        for one in [named, *(events for _, events in named)] if shuffled else []:
            self._rng.shuffle(one)
        if "start-column" in self.features:
            table = [
                (case, e.activity, e.time.isoformat(), e.start and e.start.isoformat())
                for case, events in named
                for e in events
            ]
            path = write_csv(self.folder / "log.csv", table, "start_timestamp")
        else:
            path = self.folder / "log.xes"
            path.write_text(f"<log>{''.join(_trace(*one) for one in named)}</log>")
        poconf_db.ingest(path, log=name, database=self.database)

    def analyze(self, estimator, log=None, **more):
        options = self.options | {"keep_resolutions": self.kept} | more
        return poconf_db.analyze(
            log or self.name,
            self.model,
            estimator=estimator,
            workers=0,
            database=self.database,
            **options,
        )

    def read(self, analysis, columns, relation):
        relation = relation if "." in relation else f"poconf.{relation}"
        query = f"SELECT {columns} FROM {relation} WHERE analysis_id = %s"
        return rows(self.database.url, query, analysis.analysis_id)

    def by_case(self, analysis, columns, relation):
        """The rows of each case, in the order of `log`."""
        found = defaultdict(list)
        for case, *row in self.read(analysis, f"case_id, {columns}", relation):
            found[case].append(row)
        return [found[case_id(number)] for number in range(len(self.log))]

    def distributions(self, analysis_id, estimator):
        if estimator in TRAINED:
            analysis = poconf_db.get_analysis(analysis_id, database=self.database)
            [(stored,)] = self.read(analysis, "parameters", "poconf_store.estimator")
            codes = dict(self.read(analysis, "name, code", "poconf_store.activity_code"))
            estimator = partial(reference.trained_score, dict(np.load(io.BytesIO(stored))), codes)
        return [reference.distribution(self.evidence, estimator, case) for case in self.log]

    def is_running(self, order):
        return bool(self.end) and not set(self.end) & set(order)

    def cost(self, order):
        return nets.alignment_cost(self.net, order, self.costs, self.is_running(order))

    def denominator(self, order):
        skipping = sum(nets.move_cost(self.costs, name, "log_move") for name in order)
        return skipping + (0 if self.is_running(order) else self._cheapest_run)

    def fitness(self, order):
        return 1 - self.cost(order) / max(self.denominator(order), 1)

    def alignment(self, order):
        return reference.alignment(self._automaton, self.net.labels, order)


def _trace(case, events):
    body = "".join(
        f'<event><string key="concept:name" value={quoteattr(event.activity)}/>'
        f'<string key="lifecycle:transition" value="{event.lifecycle}"/>'
        f'<date key="time:timestamp" value="{event.time.isoformat()}"/></event>'
        for event in events
    )
    return f'<trace><string key="concept:name" value="{case}"/>{body}</trace>'
