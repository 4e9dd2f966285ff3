"""Says how uncertain a log is."""

from dataclasses import dataclass
from typing import Unpack

from poconf_db.api.database import Database, engine_of
from poconf_db.settings import Grouping, ProfileOptions


@dataclass(frozen=True, kw_only=True)
class Profile:
    """The mean number of resolutions is that of the uncertain cases, and None if there are none.

    A number of resolutions beyond the range of a float is None too; its logarithm is still given.
    """

    log_name: str
    granularity: str
    case_count: int
    event_count: int
    activity_count: int
    variant_count: int
    uncertain_case_count: int
    uncertain_event_count: int
    largest_set: int
    mean_resolutions: float | None
    max_resolutions: float | None
    log10_mean_resolutions: float | None
    log10_max_resolutions: float


@Grouping.keywords(ProfileOptions)
def profile(
    log: str,
    *,
    database: Database | str | None = None,
    **options: Unpack[ProfileOptions],
) -> Profile:
    """Count the ties in the log named `log`. The options are those of `poconf-db profile`."""
    from poconf_db.orders.profile import profile_log

    grouping = Grouping.of(options)
    with engine_of(database) as engine:
        counts = profile_log(engine, log, grouping)
    return Profile(
        granularity=grouping.granularity,
        mean_resolutions=_power_of_ten(counts["log10_mean_resolutions"]),
        max_resolutions=_power_of_ten(counts["log10_max_resolutions"]),
        **counts,
    )


def _power_of_ten(exponent: float | None) -> float | None:
    """Rounded to twelve digits, so that a whole number comes back whole."""
    return None if exponent is None or exponent > 308 else float(f"{10**exponent:.12g}")
