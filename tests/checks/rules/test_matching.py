import pytest

from poconf_db.checks.rules.matching import check_rules
from poconf_db.errors import InputError
from poconf_db.rules import from_rows
from poconf_db.settings import Grouping
from poconf_db.store.analyses.log_states import pin_log
from poconf_db.store.database.connection import open_engine
from tests.support.ingesting import xes_log

HEADER = "case,activity,time,amount,paid,case:plant\n"
TIMES = f'{HEADER}1,Approve,2024-01-01 10:00,5,"7,5",A\n1,Pay,2024-01-02 00:00,,,A\n'
DATES = f"{HEADER}1,Approve,2024-01-01T00:00+01:00,5,7,A\n1,Pay,2024-06-02T00:00+02:00,,,A\n"
NO_TIMES = xes_log('<trace><event><string key="concept:name" value="Pay"/></event></trace>')


@pytest.fixture
def notices(store, caplog):
    def check(log, cells, **options):
        store.ingest(log)
        caplog.clear()
        rules = from_rows([{"activity": "Pay", "rule": "with", "other": "Approve"} | cells])
        engine = open_engine(store.database.url)
        try:
            with engine.connect() as connection:
                check_rules(connection, pin_log(connection, store.name), Grouping(**options), rules)
        finally:
            engine.dispose()
        return caplog.messages

    return check


@pytest.mark.parametrize(
    ("cells", "notice"),
    [
        ({"other": "Aprove|Pay"}, "no activity 'Aprove'. Did you mean 'Approve'?"),
        ({"cases": "activity = Ship"}, "no activity 'Ship'. It has 'Approve', 'Pay'."),
        ({"other_if": "same Amount"}, "no attribute 'Amount'. Did you mean 'amount'?"),
        ({"if": "amount > paid"}, "For the attribute of that name, write 'event.paid'."),
        ({"if": "paid > 5"}, "'paid' has the value '7,5'. It is no number"),
    ],
)
def test_a_likely_mistake_gets_a_notice(notices, cells, notice):
    [found] = notices(TIMES, cells)
    assert notice in found


def test_rules_that_fit_get_none(notices):
    cases = "plant = A and case:plant = A and started_at > 2020-01-01 and activity = Paid"
    cells = {"cases": cases, "activity": "Paid", "if": "amount > 1", "within": "60m..2h"}
    assert notices(TIMES, cells, granularity="hour", rename={"Pay": "Paid"}) == []


@pytest.mark.parametrize(
    ("log", "within", "granularity", "message"),
    [
        (TIMES, "90m", "hour", "'90m' is finer than --granularity hour"),
        (TIMES, "1h..2d", "day", "is finer than --granularity day"),
        (DATES, "12h", "exact", "the log has dates alone"),
        (NO_TIMES, "1d", "exact", "the log has none"),
    ],
    ids=range(4),
)
def test_a_limit_that_cannot_be_judged_is_refused(notices, log, within, granularity, message):
    with pytest.raises(InputError, match=message):
        notices(log, {"within": within}, granularity=granularity)
