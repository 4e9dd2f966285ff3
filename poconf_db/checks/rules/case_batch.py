"""Checks the rules on a batch of cases. SQL settles what needs no order, and Python the rest."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from functools import partial
from typing import Any, NamedTuple

from sqlalchemy import Connection, Row

from poconf_db.checks.loading import Loaded
from poconf_db.checks.rules.verdicts import TiedCase, Verdict
from poconf_db.checks.rules.wording import wording_of
from poconf_db.orders.activities import dateless
from poconf_db.rules import Clause
from poconf_db.store.analyses.batches import Writer
from poconf_db.store.analyses.rule_queries import RuleQueries, read_log_activities, unpack_marks
from poconf_db.store.analyses.rule_results import fail_cases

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
    marks: tuple[tuple[int, bytes, bytes | None], ...]  # Of each open clause, with its number.


class CaseBatch:
    def __init__(self, _connection: Connection, row: Row[Any]) -> None:
        self._analysis_id = row.analysis_id
        self._case_nos = range(row.first_case, row.last_case + 1)

    def check(self, connection: Connection, analysis: Loaded) -> Writer:
        """The writer needs the same transaction."""
        clauses = [clause for rule in analysis.rules for clause in rule.clauses]
        queries = stage_cases(connection, analysis, clauses, self._case_nos)
        questions, missing_counts = _settle(queries, analysis)
        verdicts = []
        for variant in queries.read_variants(questions):
            case, answers = TiedCase(analysis, variant.events, variant.precedence), {}
            for case_no in variant.case_nos:
                for question in questions[case_no]:
                    if question not in answers:
                        answers[question] = _answer(case, question, clauses)
                    verdicts.append((question.rule_no, case_no, *answers[question]))
        return lambda _: queries.store(verdicts, wording_of(clauses), missing_counts)

    def fail(self, reason: str) -> Writer:
        return partial(fail_cases, self._analysis_id, self._case_nos, reason)


def stage_cases(
    connection: Connection, analysis: Loaded, clauses: Sequence[Clause], case_nos: range | list[int]
) -> RuleQueries:
    date_only = dateless(read_log_activities(connection, analysis.row), analysis.settings)
    return RuleQueries(connection, analysis.row, analysis.codes, date_only, clauses, case_nos)


def numbered_clauses(analysis: Loaded) -> Iterator[tuple[int, dict[int, Clause]]]:
    """Each rule's number and clauses. Both count from 1, the clauses on through all rules."""
    count = 0
    for rule_no, rule in enumerate(analysis.rules, 1):
        yield rule_no, dict(enumerate(rule.clauses, count + 1))
        count += len(rule.clauses)


def _settle(
    queries: RuleQueries, analysis: Loaded
) -> tuple[dict[int, list[_Question]], Counter[int]]:
    """The questions that are left, by case, and by rule the triggers that met a missing value."""
    questions, missing_counts = defaultdict(list), Counter[int]()
    for rule_no, clauses in numbered_clauses(analysis):
        found = {n: queries.settle(rule_no, n, one, len(clauses) > 1) for n, one in clauses.items()}
        missing_counts[rule_no] = sum(one.missing_count for one in found.values())
        pending, broken, unread = (
            {case_no for one in found.values() for case_no in getattr(one, name)}
            for name in ("pending", "broken", "unread")
        )
        marks = defaultdict(list)
        for number, clause in clauses.items():
            if open_cases := set(found[number].open) - broken:
                for case_no, marked in queries.read_marks(clause, open_cases).items():
                    marks[case_no].append((number, *marked))
        for case_no, own in marks.items():
            question = _Question(rule_no, case_no in pending, case_no in unread, tuple(own))
            questions[case_no].append(question)
    return questions, +missing_counts


def _answer(case: TiedCase, question: _Question, clauses: Sequence[Clause]) -> tuple[Any, ...]:
    """A clause at fault, whether file order breaks the rule where SQL did not say, the verdict."""
    parts = {}
    for number, events, pairs in question.marks:
        if pairs is None:
            return number, None, *_TOO_MANY_PAIRS
        parts[number] = clauses[number - 1], unpack_marks(events, pairs)
    every = list(parts.values())
    verdict, at_fault = case.verdict(every, question.is_pending), None
    if verdict.verdict not in ("kept", "pending"):
        *others, last = parts
        alone = (
            n for n in others if case.verdict([parts[n]], False).verdict not in ("kept", "pending")
        )
        at_fault = next(alone, last)
    return at_fault, question.is_unread and case.is_broken_as_recorded(every), *verdict
