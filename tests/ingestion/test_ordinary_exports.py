"""Exports as systems write them, from the source to the fitness against Pick, then Pack."""

import pytest

import poconf_db
from tests.support.ingesting import HEADER, csv_text, xes_event, xes_log, xes_trace
from tests.support.model_files import ptml
from tests.support.sources import SOURCES, source_of

DAY = "2025-06-17"
TEN = f"{DAY} 10:00"
COMPLETE = {"lifecycle": "complete"}


def staged(*words):
    pairs = ((activity, word) for activity in ("Pick", "Pack") for word in words)
    return [f"7,{activity},{DAY} 10:0{n},{word}" for n, (activity, word) in enumerate(pairs)]


def timed(pick, pack):
    return [HEADER, f"7,Pack,{pack}", f"7,Pick,{pick}"]


# The lines of a table, the flags of `ingest`, and those of `analyze`.
EXPORTS = {
    "lifecycle by values": ([f"{HEADER},Meldung", *staged("Begonnen", "Beendet")], {}, COMPLETE),
    "lifecycle by flag": (
        [f"{HEADER},p", f"7,Pick,{TEN},queued", f"7,Pick,{TEN},Done", f"7,Pack,{DAY} 11:00,END"],
        {"lifecycle_column": "p"},
        COMPLETE,
    ),
    "stop": (
        ["case,activity,Begin,Halt", f"7,Pack,{DAY} 8:00,{TEN}", f"7,Pick,{DAY} 8:30,{DAY} 9:00"],
        {},
        {},
    ),
    "one time column": (["case,activity,wann", f"7,Pack,{TEN}", f"7,Pick,{DAY} 9:00"], {}, {}),
    "two keys": (
        [
            "a,b,activity,time",
            *(f"{key},Pick,{DAY} 9:00" for key in ("1+2,3", "1,2+3")),
            *(f"{key},Pack,{TEN}" for key in ("1+2,3", "1,2+3")),
        ],
        {"case": "a+b"},
        {},
    ),
    "mark": (timed(f"{DAY}@09:00:00", f"{DAY}@09:00:01"), {}, {}),
    "elapsed": (timed("900", "50000"), {"time_format": "elapsed-s"}, {}),
    "skipped hour": (timed("2025-03-09 02:45", "2025-03-09 03:00"), {"timezone": "US/Pacific"}, {}),
}


def fitness(store, **options):
    model = store.folder / "model.ptml"
    model.write_text(ptml(("sequence", "Pick", "Pack")))
    options |= {"estimator": "uniform", "workers": 0, "database": store.database}
    return poconf_db.analyze(store.name, model, **options).expected_fitness


@pytest.mark.parametrize("export", EXPORTS)
def test_every_source_gives_the_same_events_and_they_conform(store, export):
    lines, read_as, analyzed_as = EXPORTS[export]
    header, *rows = (line.split(",") for line in lines)
    found = []
    for kind in SOURCES:
        result = store.ingest(
            **source_of(kind, header, rows, store.folder), replace=True, **read_as
        )
        found.append((store.events(), store.cases(), result.detected.get("lifecycle")))
    assert found == [found[0]] * len(SOURCES)
    assert fitness(store, **analyzed_as) == 1


def test_a_placeholder_is_no_lifecycle(store):
    default = '<global><string key="lifecycle:transition" value="unknown"/></global>'
    events = xes_event("Pick", TEN), xes_event("Pack", f"{DAY} 11:00")
    store.ingest(xes_log(default, xes_trace("7", *events)))
    assert fitness(store, **COMPLETE) == 1


@pytest.mark.parametrize("kind", ["csv", "query"])
@pytest.mark.parametrize(
    ("ids", "notice"),
    [
        (["52", "52.0"], "'52' and '52.0' look like one id"),
        (["52,00", "52"], "'52' and '52,00' look like one id"),
        (["052", "52"], "'52' and '052' look like one id"),
        (["x1", "X1"], "'x1' and 'X1' look like one id"),
        (["1", "4.5E+11"], "a spreadsheet has rounded"),
        (["1", "\\N"], "a missing value"),
        (["52.0", "53.0", "4E11", "5.2", "520"], None),
    ],
)
def test_ids_that_an_export_spoiled_stay_apart_with_a_notice(store, caplog, kind, ids, notice):
    events = [[case, "A", TEN] for case in ids]
    store.ingest(**source_of(kind, HEADER.split(","), events, store.folder))
    assert sorted(store.cases()) == sorted(ids)
    assert notice in caplog.text if notice else caplog.text == ""


@pytest.mark.parametrize("ids", [("52", "52.0"), ("52.0", "52")])
def test_an_id_that_an_append_spells_otherwise(store, caplog, ids):
    for case in ids:
        store.ingest(csv_text(f"{case},A,{TEN}"), append=True)
    assert "look like one id" in caplog.text


@pytest.mark.parametrize(
    ("kind", "options", "notice"),
    [
        ("csv", {"sheet": "a"}, "--sheet has no effect on a CSV file"),
        ("frame", {"encoding": "utf-8"}, "--encoding has no effect on a DataFrame"),
        ("query", {"delimiter": ";"}, "--delimiter has no effect on a query"),
        ("csv", {"timezone": "+01:00"}, "--timezone has no effect: none of the 2 times"),
        ("csv", {"day_first": False}, "--month-first has no effect: none of the 2 times"),
        ("csv", {"skip_invalid": True}, "--skip-invalid skipped nothing: all 2 events"),
        ("csv", {"append": True, "skip_known": True}, "held none of the 2 events"),
        ("csv", {"order_by": "n"}, "--order-by has no effect: among the 2 events"),
        ("csv", {"lifecycle_column": "none"}, "it is empty in all 2 events"),
        ("csv", {"start": "none"}, "--start has no effect: 'none' is empty in all 2 events"),
    ],
)
def test_a_flag_with_no_effect_says_so(store, caplog, kind, options, notice):
    events = [[case, "A", f"{TEN}Z", case, ""] for case in "12"]
    store.ingest(
        **source_of(kind, [*HEADER.split(","), "n", "none"], events, store.folder), **options
    )
    (message,) = caplog.messages
    assert notice in message


def test_flags_that_have_an_effect_say_nothing(store, caplog):
    content = csv_text("1,A,03/04/2025 10:00,2", "1,B,03/04/2025 10:00,1", header=f"{HEADER},n")
    flags = {"day_first": True, "timezone": "+01:00", "order_by": "n"}
    store.ingest(content, encoding="utf-8", delimiter=",", **flags)
    assert caplog.text == ""
