"""The tables of the synthetic experiment, from a row for each log."""

import pandas as pd

from poconf_db.cli.output import print_table, say
from poconf_db.estimators.table import CERTAIN_ONLY, EVALUATED


def print_tables(logs: pd.DataFrame) -> None:
    main = logs[logs["throughput"] == 1]
    by_noise = {f"{noise:.0%}": group for noise, group in main.groupby("noise")} | {"all": main}
    say(
        f"{main['net'].nunique()} nets, {main['length'].mean():.1f} events a case, "
        f"{main['uncertain cases'].mean():.1%} of cases and "
        f"{main['uncertain events'].mean():.1%} of events uncertain."
    )
    _errors("Mean RMSE by noise", "rmse", by_noise)
    _errors("Mean log error by noise", "log_error", by_noise)
    say("")
    for rival in ("2gram", "weak-order"):
        lead = (main[f"{rival} rmse"] - main["learned rmse"]).round(9)
        say(f"learned beats {rival} in {(lead > 0).sum()} logs, and loses in {(lead < 0).sum()}.")
    if len(main) == len(logs):
        return

    varied = logs[logs["noise"] == 0.5]
    fifths = (varied["uncertain cases"] * 5).astype(int).clip(upper=4)
    levels = {f"{20 * i}-{20 * i + 20}%": group for i, group in varied.groupby(fifths)}
    _errors("Mean log error by share of uncertain cases", "log_error", levels)
    _errors("Mean RMSE by share of uncertain cases", "rmse", levels)

    say("", "top-k under 2gram, by noise")
    measures = ("approximated", "saved", "added rmse", "exact seconds", "top-k seconds")
    rows = [
        (f"{name} ({how})", *(float(group[name].agg(how)) for group in by_noise.values()))
        for name in measures
        for how in ("mean", "max")
    ]
    print_table(("", *by_noise), rows)


def _errors(title: str, measure: str, groups: dict[str, pd.DataFrame]) -> None:
    rows = [("logs", *map(len, groups.values()))]
    for name in EVALUATED:
        is_scored = all(f"{name} {measure}" in group for group in groups.values())
        if is_scored and (name != CERTAIN_ONLY or measure != "rmse"):
            rows.append((name, *(float(g[f"{name} {measure}"].mean()) for g in groups.values())))
    say("", title)
    print_table(("", *groups), rows)
