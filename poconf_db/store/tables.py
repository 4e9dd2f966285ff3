"""The internal tables, as the migrations leave them. Users read the views in `poconf` instead.

Bulk tables have no foreign keys, because a check for each row would slow COPY several times over.
Their rows are deleted with their log or analysis by `LOG_TABLES` and `ANALYSIS_TABLES`.
"""

from typing import Any

from sqlalchemy import (
    BigInteger,
    Boolean,
    Column,
    DateTime,
    Double,
    ForeignKey,
    Identity,
    Index,
    Integer,
    LargeBinary,
    MetaData,
    Numeric,
    Table,
    Text,
    func,
    text,
)
from sqlalchemy.dialects.postgresql import ARRAY, JSONB

metadata = MetaData(schema="poconf_store")

_Time = DateTime(timezone=True)
_Integers = ARRAY(Integer)
_Doubles = ARRAY(Double)


def _key(name: str, kind: Any = Integer) -> Column[Any]:
    return Column(name, kind, primary_key=True, autoincrement=False)


def _required(name: str, kind: Any, default: Any = None) -> Column[Any]:
    return Column(name, kind, nullable=False, server_default=default)


# Logs only grow: an append adds cases and events with higher numbers, and a replaced log stays,
# with is_current false, while an analysis refers to it. That is what pins an analysis to its log.
log = Table(
    "log",
    metadata,
    Column("log_id", Integer, Identity(), primary_key=True),
    _required("name", Text),
    _required("is_current", Boolean, text("true")),
    _required("load_count", Integer, text("0")),
    _required("case_count", Integer, text("0")),
    _required("event_count", BigInteger, text("0")),
    _required("attributes", JSONB, text("'{}'")),
    _required("created_at", _Time, func.now()),
    # The highest position given out. It passes `event_count` once cases have been replaced.
    _required("last_position", BigInteger, text("0")),
    Index("log_current_name", "name", unique=True, postgresql_where=text("is_current")),
)

log_load = Table(
    "log_load",
    metadata,
    _key("log_id"),
    _key("load_no"),
    _required("source", Text),
    Column("sha256", Text),
    _required("details", JSONB),
    _required("loaded_at", _Time, func.now()),
)

log_activity = Table(
    "log_activity",
    metadata,
    _key("log_id"),
    _key("activity_no"),
    _required("name", Text),
    Column("lifecycle", Text),
    _required("load_no", Integer),
)

log_case = Table(
    "log_case",
    metadata,
    _key("log_id"),
    _key("case_no"),
    _required("case_id", Text),
    _required("attributes", JSONB),
    Index("log_case_id", "log_id", "case_id", unique=True),
)

# A case's attributes as they were before the load that changed them.
log_case_history = Table(
    "log_case_history",
    metadata,
    _key("log_id"),
    _key("case_no"),
    _key("load_no"),
    _required("attributes", JSONB),
)

log_event = Table(
    "log_event",
    metadata,
    _required("position", BigInteger),
    Column("occurred_at", _Time),
    _required("log_id", Integer),
    _required("case_no", Integer),
    _required("activity_no", Integer),
    _required("utc_offset", Integer),
    Column("sort_number", Numeric),
    Column("sort_text", Text(collation="C")),
    _required("attributes", JSONB),
    # If a later load replaced the case: the log's last position before that load, which then
    # raised it. Read events through the function `events_at`, which heeds this.
    Column("replaced_after", BigInteger),
    Index("log_event_case", "log_id", "case_no"),
)

model = Table(
    "model",
    metadata,
    _key("model_hash", Text),
    _required("net", JSONB),
    Column("automaton", LargeBinary),
    _required("shortest_run", Integer),
)

analysis = Table(
    "analysis",
    metadata,
    Column("analysis_id", Integer, Identity(), primary_key=True),
    Column("log_id", Integer, ForeignKey(log.c.log_id), nullable=False),
    _required("load_count", Integer),
    _required("last_position", BigInteger),
    Column("model_hash", Text, ForeignKey(model.c.model_hash)),
    _required("model_name", Text),
    _required("settings", JSONB),
    _required("status", Text),
    Column("error", Text),
    _required("created_at", _Time, func.now()),
    Column("finished_at", _Time),
    _required("case_count", Integer),
    _required("uncertain_case_count", Integer),
    Column("failed_case_count", Integer),
    Column("approximate_case_count", Integer),
    Column("uniform_fallback_case_count", Integer),
    Column("expected_fitness", Double),
    Column("weighted_fitness", Double),
    Column("conformance_probability", Double),
    Column("min_fitness", Double),
    Column("max_fitness", Double),
    Column("recorded_fitness", Double),
    Column("certain_only_fitness", Double),
    # The codes below this are those that estimators know. The rest only the model has.
    _required("activity_count", Integer),
    # The paths that the user gave for `model` and `costs`, to offer the command again.
    # `discovered_from` is the mark that `discover` left in the model's file.
    _required("files", JSONB, text("'{}'")),
    # The events that the log had when the estimator was trained. A refresh hands it on.
    Column("trained_event_count", BigInteger),
    Column("order_evidence", Text),
    Column("fitness_at_least", Double),
    Column("fitness_at_most", Double),
    Column("running_case_count", Integer),
    # For a refresh: the first analysis of its line, which all share one trained estimator.
    Column("origin_id", Integer),
    # The log's last timestamp and its UTC offset, if a rule's deadline may be pending at it.
    Column("last_time", _Time),
    Column("last_offset", Integer),
    Column("conformance_at_least", Double),
    Column("conformance_at_most", Double),
    Column("conformance_low", Double),
    Column("conformance_high", Double),
    # Whether many deviations may come from reading a mere date as midnight.
    Column("has_misread_dates", Boolean),
    Column("new_exception_count", Integer),
    Column("resolved_exception_count", Integer),
)

estimator = Table(
    "estimator",
    metadata,
    _key("analysis_id"),
    _required("parameters", LargeBinary),
)

# Codes count from 0: the activities by name, then the labels that only the model has.
activity_code = Table(
    "activity_code",
    metadata,
    _key("analysis_id"),
    _key("code"),
    _required("name", Text),
    _required("log_activity_nos", _Integers),
    _required("log_move_cost", Integer, text("1")),
    _required("model_move_cost", Integer, text("1")),
    # For a step that the log never has: the activity whose extra events fit its place best, and
    # the cost that reading them as this step would save.
    Column("stand_in", Integer),
    Column("stand_in_saving", Double),
)

# An event is 2 * code, plus 1 if it is in the block of the one before. `precedence` holds pairs of
# places in `events`, counted from 0, end to end: within one block, the first is known to come
# before the second. It leaves out the pairs that follow from others. A block's events stand in an
# order that keeps the pairs, and a block with no pairs is a tie, sorted by code.
# The cases of --learn-from have numbers below 0. They are evidence, and get no results.
variant = Table(
    "variant",
    metadata,
    _key("analysis_id"),
    _key("variant_no"),
    _required("case_count", Integer),
    _required("is_uncertain", Boolean),
    _required("events", _Integers),
    _required("precedence", _Integers, text("'{}'")),
)

# A distinct recorded order of a variant's cases.
recording = Table(
    "recording",
    metadata,
    _key("analysis_id"),
    _key("recording_no"),
    _required("variant_no", Integer),
    _required("case_count", Integer),
    _required("codes", _Integers),
)

analysis_case = Table(
    "analysis_case",
    metadata,
    _key("analysis_id"),
    _key("case_no"),
    _required("variant_no", Integer),
    _required("recording_no", Integer),
    Column("started_at", _Time),
    # For partial orders alone: which event of the log each of the variant's events is, and with
    # --overlap, when it started.
    Column("positions", ARRAY(BigInteger)),
    Column("start_times", ARRAY(_Time)),
)

# The code -1 is the artificial start event.
ngram_count = Table(
    "ngram_count",
    metadata,
    _required("analysis_id", Integer),
    _required("case_count", Integer),
    _required("codes", _Integers),
    Index("ngram_count_analysis", "analysis_id"),
)

weak_order_count = Table(
    "weak_order_count",
    metadata,
    _key("analysis_id"),
    _key("earlier"),
    _key("later"),
    _required("ordered_case_count", Integer),
    _required("both_case_count", Integer),
)

# The model is checked for a range of variants, and the rules for a range of cases.
batch = Table(
    "batch",
    metadata,
    _key("analysis_id"),
    _key("batch_no"),
    Column("first_variant", Integer),
    Column("last_variant", Integer),
    Column("first_recording", Integer),
    Column("last_recording", Integer),
    _required("case_count", Integer),
    _required("attempts", Integer, text("0")),
    _required("is_done", Boolean, text("false")),
    Column("first_case", Integer),
    Column("last_case", Integer),
)

# A move is 3 * code, plus 1 on the log alone or 2 on the model alone. In `moves`, each kept
# resolution's alignment follows the one before and ends at its entry in `resolution_ends`.
variant_result = Table(
    "variant_result",
    metadata,
    _key("analysis_id"),
    _key("variant_no"),
    _required("case_count", Integer),
    _required("event_count", Integer),
    _required("log10_resolutions", Double),
    Column("expected_cost", Double),
    Column("conformance_probability", Double),
    Column("ci_low", Double),
    Column("ci_high", Double),
    Column("min_cost", Integer),
    Column("max_cost", Integer),
    _required("denominator", Integer),
    _required("is_uncertain", Boolean),
    _required("uniform_fallback", Boolean),
    _required("method", Text),
    Column("error", Text),
    _required("costs", _Integers),
    _required("cost_probabilities", _Doubles),
    _required("deviations", _Integers),
    _required("deviation_counts", _Doubles),
    _required("resolution_probabilities", _Doubles),
    _required("resolution_ends", _Integers),
    _required("moves", _Integers),
    # No order costs less, or more. These and the rest are NULL in the rows of schema 0001.
    Column("cost_at_least", Integer),
    Column("cost_at_most", Integer),
    Column("is_running", Boolean),
    # Beside `deviation_counts`: the part of each that the cheapest order found does without.
    Column("avoidable_counts", _Doubles),
    # What one case adds to `tie_tally`, so that a refresh need not solve the variant again.
    Column("ties", LargeBinary),
)

recording_result = Table(
    "recording_result",
    metadata,
    _key("analysis_id"),
    _key("recording_no"),
    Column("cost", Integer),
)

# What one batch adds to `tie_pattern`. The rows go when the analysis is done.
tie_tally = Table(
    "tie_tally",
    metadata,
    _required("analysis_id", Integer),
    _required("batch_no", Integer),
    _required("occurrences", Integer),
    _required("fitness_variance", Double),
    _required("probability_sum", Double),
    _required("codes", _Integers),
    _required("ordering", _Integers),
    Index("tie_tally_analysis", "analysis_id"),
)

tie_pattern = Table(
    "tie_pattern",
    metadata,
    _required("analysis_id", Integer),
    _required("occurrences", Integer),
    _required("fitness_variance", Double),
    Column("probability", Double),
    _required("codes", _Integers),
    Column("ordering", _Integers),
    Index("tie_pattern_analysis", "analysis_id"),
)

hotspot = Table(
    "hotspot",
    metadata,
    _key("analysis_id"),
    _key("move"),
    _required("expected_count", Double),
    # Whether it rests mainly on the ties of `thin_tie`.
    Column("is_doubtful", Boolean),
)

# The ties that make an analysis's order_evidence thin. `earlier` is the one to put first.
thin_tie = Table(
    "thin_tie",
    metadata,
    _key("analysis_id"),
    _key("earlier"),
    _key("later"),
    _required("tied_case_count", Integer),
    _required("known_case_count", Integer),
    # How much of the result may be wrong because of it. It only ranks the ties.
    _required("doubt", Double),
    # Whether that one order may be offered for every such pair.
    _required("is_plain", Boolean, text("false")),
)

# The rules count from 1, in the order of `settings.rules`. The figures are set at the end.
rule = Table(
    "rule",
    metadata,
    _key("analysis_id"),
    _key("rule_no"),
    _required("name", Text),
    _required("description", Text),
    Column("triggered_case_count", Integer),
    Column("violated_case_count", Integer),
    Column("depends_case_count", Integer),
    Column("pending_case_count", Integer),
    Column("unknown_case_count", Integer),
    Column("expected_violations", Double),
    Column("violations_low", Double),
    Column("violations_high", Double),
    Column("recorded_violations", Integer),
    Column("order_evidence", Text),
    # The triggers for which `same` or `different` met a missing value. Each batch adds its own.
    _required("missing_value_count", BigInteger, text("0")),
)

# The verdicts that `rule_kept` does not hold. The positions are of the events at fault: a trigger,
# and the event that matches it where none may, or that only misses the time limit.
rule_verdict = Table(
    "rule_verdict",
    metadata,
    _key("analysis_id"),
    _key("rule_no"),
    _key("case_no"),
    Column("recorded_violated", Boolean),
    Column("violation_probability", Double),
    Column("position", BigInteger),
    Column("other_position", BigInteger),
    _required("verdict", Text),
    _required("method", Text),
    Column("detail", Text),
    Index("rule_verdict_inexact", "analysis_id", postgresql_where=text("method <> 'exact'")),
)

# Most cases plainly keep a rule, so neighbours share a row. The view `case_verdict` has all.
rule_kept = Table(
    "rule_kept",
    metadata,
    _key("analysis_id"),
    _key("rule_no"),
    _key("first_case"),
    _required("case_nos", _Integers),
)

# The exceptions that the analysis before had too. The model's have the rule number 0.
known_exception = Table(
    "known_exception",
    metadata,
    _key("analysis_id"),
    _key("rule_no"),
    _key("case_no"),
    _key("verdict", Text),
)

# Rows are only added. They hold names, not numbers, because they outlive logs and analyses.
review = Table(
    "review",
    metadata,
    Column("review_id", BigInteger, Identity(), primary_key=True),
    _required("log_name", Text),
    _required("case_id", Text),
    _required("check_name", Text),
    _required("review", Text),
    Column("note", Text),
    Column("reviewed_by", Text),
    _required("reviewed_at", _Time, func.now()),
    # The id of the analysis that the reviewer saw, and a hash of the case's events in it.
    _required("seen_in", Integer),
    _required("events_hash", Text),
    Index("review_exception", "log_name", "case_id", "check_name", "review_id"),
)

evaluation = Table(
    "evaluation",
    metadata,
    Column("evaluation_id", Integer, Identity(), primary_key=True),
    _required("log_name", Text),
    _required("model_name", Text),
    _required("settings", JSONB),
    _required("created_at", _Time, func.now()),
    _required("case_count", Integer),
    _required("uncertain_case_count", Integer),
    Column("file_order_share", Double),
    Column("recorded_fitness", Double),
    Column("recorded_deviating_share", Double),
)

evaluation_score = Table(
    "evaluation_score",
    metadata,
    Column(
        "evaluation_id",
        Integer,
        ForeignKey(evaluation.c.evaluation_id, ondelete="CASCADE"),
        primary_key=True,
    ),
    _key("estimator", Text),
    Column("rmse", Double),
    Column("log_error", Double),
    Column("top_order_accuracy", Double),
    Column("brier_score", Double),
    Column("calibration_error", Double),
    Column("calibration", JSONB),
    Column("uniform_fallback_case_count", Integer),
    Column("approximate_case_count", Integer),
    Column("failed_case_count", Integer),
    Column("deviating_share", Double),
    Column("deviating_low", Double),
    Column("deviating_high", Double),
)

# An analysis has a row here once its causes were looked for, even if none was found.
cause_search = Table("cause_search", metadata, _key("analysis_id"))

# `activity` and `finding` are NULL for deviating at all.
cause = Table(
    "cause",
    metadata,
    _key("analysis_id"),
    _key("cause_no"),
    Column("activity", Text),
    Column("finding", Text),
    _required("attribute", Text),
    _required("value", Text),
    _required("case_count", Integer),
    _required("rate", Double),
    _required("rate_elsewhere", Double),
    _required("example_cases", ARRAY(Text)),
    Column("rule", Text),
)

# The tables that hold a log's or an analysis's rows, in an order in which they can be deleted.
LOG_TABLES = (log_event, log_case_history, log_case, log_activity, log_load, log)
ANALYSIS_TABLES = tuple(
    table for table in reversed(metadata.tables.values()) if "analysis_id" in table.c
)
