"""The tables of the synthetic experiment, from a row for each log."""

import pandas as pd

from poconf_db.cli.output import print_table, say
from poconf_db.ordering.estimators import CERTAIN_ONLY, EVALUATED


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
    errors = main[[f"{name} rmse" for name in EVALUATED if name != CERTAIN_ONLY]]
    say("", "Logs in which each has the lowest RMSE")
    print_table(("", "logs"), errors.idxmin(axis=1).value_counts().items())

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
        if name != CERTAIN_ONLY or measure != "rmse":
            rows.append((name, *(float(g[f"{name} {measure}"].mean()) for g in groups.values())))
    say("", title)
    print_table(("", *groups), rows)
