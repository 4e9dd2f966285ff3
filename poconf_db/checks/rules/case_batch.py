"""Checks the rules on a batch of cases. SQL settles what needs no order, and Python the rest."""

import itertools
from collections import Counter, defaultdict
from collections.abc import Collection, Iterator, Sequence
from functools import partial
from typing import Any, NamedTuple

from sqlalchemy import Connection, Engine, Row

from poconf_db.checks.loading import Loaded
from poconf_db.checks.rules.verdicts import TiedCase, Verdict
from poconf_db.checks.rules.wording import wording_of
from poconf_db.estimators.draws import OpenCase
from poconf_db.orders.activities import dateless
from poconf_db.rules import Clause
from poconf_db.store.analyses.batches import Writer
from poconf_db.store.analyses.log_states import read_activities
from poconf_db.store.analyses.rule_queries import Marks, RuleQueries
from poconf_db.store.analyses.rule_results import fail_cases, sample_open_cases

_TOO_MANY_PAIRS = Verdict(
    "unknown",
    None,
    "failed",
    "The rule compares more pairs of events in this case than the budget allows. Raise --budget.",
)


class _Question(NamedTuple):
    """What is left of a rule in a case. Cases of one variant often ask the same."""

    rule_no: int
    is_pending: bool  # In every order, by another clause.
    is_unread: bool  # SQL did not check file order.
    marks: tuple[tuple[int, Marks], ...]  # Of each open clause, with its number.


class CaseBatch:
    def __init__(self, _connection: Connection, row: Row[Any]) -> None:
        self._analysis_id = row.analysis_id
        self._case_nos = range(row.first_case, row.last_case + 1)

    def check(self, connection: Connection, analysis: Loaded) -> Writer:
        """The writer needs the same transaction."""
        settled = _Settled(connection, analysis, self._case_nos, range(1, len(analysis.rules) + 1))
        verdicts = []
        for case, questions in settled.by_variant():
            answers = {}
            for case_no, question in questions:
                if question not in answers:
                    answers[question] = _answer(case, question, settled.clauses)
                verdicts.append((question.rule_no, case_no, *answers[question]))
        wording = wording_of(settled.clauses)
        return lambda _: settled.queries.store(verdicts, wording, +settled.missing_counts)

    def fail(self, reason: str) -> Writer:
        return partial(fail_cases, self._analysis_id, self._case_nos, reason)


def open_cases(
    engine: Engine, analysis: Loaded, wanted: list[int], count: int
) -> dict[int, list[OpenCase]]:
    """By rule number, a sample of up to `count` of the cases whose verdict depends on a tie.

    Cases that a rule cannot tell apart come as one, as they would get the same draws.
    """
    with engine.connect() as connection:
        rows = sample_open_cases(connection, analysis.row, wanted, count)
        settled = _Settled(connection, analysis, sorted({row.case_no for row in rows}), wanted)
        asked = {
            (question.rule_no, case_no): (case, question)
            for case, questions in settled.by_variant()
            for case_no, question in questions
        }
    weights: dict[tuple[TiedCase, _Question], float] = defaultdict(float)
    for row in rows:
        weights[asked[row.rule_no, row.case_no]] += row.weight
    by_rule = defaultdict(list)
    for (case, question), weight in weights.items():
        judge = partial(case.are_broken, [(settled.clauses[n - 1], m) for n, m in question.marks])
        own = case.variant.events, case.variant.precedence
        by_rule[question.rule_no].append(OpenCase(*own, weight, case.draw, judge))
    return by_rule


class _Settled:
    """Some rules on some cases, as far as SQL can take them. Rules and clauses count from 1."""

    def __init__(
        self,
        connection: Connection,
        analysis: Loaded,
        case_nos: range | list[int],
        rule_nos: Collection[int],
    ) -> None:
        self._analysis = analysis
        self.clauses = [clause for rule in analysis.rules for clause in rule.clauses]
        self.missing_counts = Counter[int]()  # By rule, the triggers that met a missing value.
        self._questions: dict[int, list[_Question]] = defaultdict(list)
        row, numbers = analysis.row, itertools.count(1)
        date_only = dateless(read_activities(connection, row), analysis.settings)
        self.queries = RuleQueries(
            connection, row, analysis.codes, date_only, self.clauses, case_nos
        )
        for rule_no, rule in enumerate(analysis.rules, 1):
            clauses = {next(numbers): clause for clause in rule.clauses}
            if rule_no in rule_nos:
                self._settle(rule_no, clauses)

    def by_variant(self) -> Iterator[tuple[TiedCase, list[tuple[int, _Question]]]]:
        """The questions that are left, each with its case's number."""
        for variant in self.queries.read_variants(self._questions):
            questions = [(n, each) for n in variant.case_nos for each in self._questions[n]]
            yield TiedCase(self._analysis, variant.events, variant.precedence), questions

    def _settle(self, rule_no: int, clauses: dict[int, Clause]) -> None:
        queries = self.queries
        found = {n: queries.settle(rule_no, n, one, len(clauses) > 1) for n, one in clauses.items()}
        self.missing_counts[rule_no] = sum(one.missing_count for one in found.values())
        pending, broken, unread = (
            {case_no for one in found.values() for case_no in getattr(one, name)}
            for name in ("pending", "broken", "unread")
        )
        marks = defaultdict(list)
        for number, clause in clauses.items():
            if case_nos := set(found[number].open) - broken:
                for case_no, marked in queries.read_marks(clause, case_nos).items():
                    marks[case_no].append((number, marked))
        for case_no, own in marks.items():
            question = _Question(rule_no, case_no in pending, case_no in unread, tuple(own))
            self._questions[case_no].append(question)


def _answer(case: TiedCase, question: _Question, clauses: Sequence[Clause]) -> tuple[Any, ...]:
    """A clause at fault, whether file order breaks the rule where SQL did not say, the verdict."""
    parts = {number: (clauses[number - 1], marks) for number, marks in question.marks}
    if any(marks.pairs is None for _, marks in question.marks):
        return None, None, *_TOO_MANY_PAIRS
    every = list(parts.values())
    verdict, at_fault = case.verdict(every, question.is_pending), None
    if verdict.verdict not in ("kept", "pending"):
        *others, last = parts
        alone = (
            n for n in others if case.verdict([parts[n]], False).verdict not in ("kept", "pending")
        )
        at_fault = next(alone, last)
    return at_fault, question.is_unread and case.is_broken_as_recorded(every), *verdict
