"""The report's two charts, as SVG. They hold no text of the user's."""

import io
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from typing import Any

import numpy as np
from matplotlib import rc_context, rcParamsDefault
from matplotlib.axes import Axes
from matplotlib.dates import AutoDateLocator, ConciseDateFormatter
from matplotlib.figure import Figure
from matplotlib.ticker import MaxNLocator, PercentFormatter

# As in page.css.
_EXPECTED, _RECORDED, _RANGE, _TEXT, _RULE = "#1d4f91", "#9aa3af", "#d5e3f5", "#566173", "#e3e7ed"
_STYLE = {
    "svg.fonttype": "none",
    "svg.hashsalt": "poconf-db",
    "font.size": 10,
    "figure.figsize": (4.4, 2.5),
    "figure.constrained_layout.use": True,
    "axes.edgecolor": _RECORDED,
    "axes.spines.top": False,
    "axes.spines.right": False,
    "axes.spines.left": False,
    "axes.grid": True,
    "axes.grid.axis": "y",
    "axes.axisbelow": True,
    "grid.color": _RULE,
    "xtick.color": _RECORDED,
    "xtick.labelcolor": _TEXT,
    "ytick.labelcolor": _TEXT,
    "ytick.left": False,
}
_MOST_BINS = 10


def histogram_chart(rows: Sequence[Any]) -> str:
    """Bars for ranges of fitness, and one apart for the cases that conform."""
    percents = np.array([row.percent for row in rows])
    shares = np.array([(row.expected_cases, row.recorded_cases) for row in rows], float)
    shares /= np.maximum(shares.sum(axis=0), 1e-300)
    lowest = min(percents[shares.max(axis=1) > 1e-9].min(), 95)
    width = next(width for width in (1, 2, 5, 10) if width * _MOST_BINS >= 100 - lowest)
    edges = np.arange(lowest - lowest % width, 101, width)
    bins = np.maximum(percents - edges[0], 0) // width
    centres = np.append(edges[:-1] + width / 2, 100 + 1.5 * width)
    with _axes() as axes:
        for column, (colour, side) in enumerate([(_EXPECTED, -1), (_RECORDED, 1)]):
            heights = np.bincount(bins, shares[:, column], len(edges))
            axes.bar(centres + side * 0.21 * width, heights, 0.4 * width, color=colour)
        ticks = edges[::-2][::-1] if len(edges) > 7 else edges
        labels = [f"{tick / 100:g}" for tick in ticks[:-1]]
        axes.set_xticks([*ticks, centres[-1]], [*labels, "<1", "1"])
        axes.yaxis.set_major_locator(MaxNLocator(5, steps=[1, 2, 5, 10]))
        axes.yaxis.set_major_formatter(PercentFormatter(1, decimals=0))
        return _svg(axes)


def trend_chart(rows: Sequence[Any]) -> str:
    """A dot's area follows its number of cases, so that thin periods do not catch the eye."""
    periods = [row.period for row in rows]

    def column(name: str) -> np.ndarray:
        return np.array([getattr(row, name) for row in rows], float)

    expected, counts = column("expected_fitness"), column("case_count")
    with _axes() as axes:
        times: Any = periods
        worst, best = column("fitness_at_least"), column("fitness_at_most")
        axes.fill_between(times, worst, best, color=_RANGE, lw=0)
        axes.plot(times, column("recorded_fitness"), color=_RECORDED, lw=1.8)
        axes.plot(times, expected, color=_EXPECTED, lw=1.8)
        axes.scatter(times, expected, 32 * counts / counts.max(), color=_EXPECTED, lw=0, zorder=3)
        low, high = axes.get_ylim()
        # Differences in the fourth digit must not look like a trend.
        axes.set_ylim(max(min(low, min(high, 1) - 0.02), -0.01), min(high + 0.004, 1.004))
        axes.yaxis.set_major_locator(MaxNLocator(5, steps=[1, 2, 5, 10]))
        locator = AutoDateLocator(minticks=3, maxticks=7)
        axes.xaxis.set_major_locator(locator)
        axes.xaxis.set_major_formatter(ConciseDateFormatter(locator))
        return _svg(axes)


@contextmanager
def _axes() -> Iterator[Axes]:
    """Neither takes on nor changes the style of a program that calls us."""
    style: Any = {key: value for key, value in rcParamsDefault.items() if key != "backend"}
    with rc_context(style | _STYLE):
        yield Figure().subplots()


def _svg(axes: Axes) -> str:
    text = io.StringIO()
    figure: Any = axes.figure
    figure.savefig(
        text, format="svg", metadata=dict.fromkeys(["Creator", "Date", "Format", "Type"])
    )
    return "<svg" + text.getvalue().partition("<svg")[2]
