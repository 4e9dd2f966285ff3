import gzip
import re

import pytest

from poconf_db.errors import InputError
from poconf_db.readers import encodings, limits
from poconf_db.readers.xes.plain import PlainTraces
from tests.support.ingesting import Event, xes_event, xes_log, xes_trace

TIME = "2024-03-14T10:00:00.123000+02:00"
CLEAN = xes_log(xes_trace("1", xes_event("Ä", TIME, '<int key="n" value="1"/>')))


def declared(encoding: str, text: str = CLEAN) -> bytes:
    return f'<?xml version="1.0" encoding="{encoding}"?>\n{text}'.encode(encoding)


FORMS = {
    "clean": CLEAN,
    "gz": gzip.compress(CLEAN.encode()),
    "namespace": CLEAN.replace("<log>", '<log xmlns="http://www.xes-standard.org/">'),
    "prefix": re.sub(r"<(/?)", r"<\1x:", CLEAN).replace("<x:log", '<x:log xmlns:x="urn:x"'),
    "bom": CLEAN.encode("utf-8-sig"),
    "space before the declaration": b"\n " + declared("utf-8"),
    **{name: declared(name) for name in ("iso-8859-1", "windows-1252", "utf-16", "gb18030")},
}


@pytest.mark.parametrize("form", FORMS)
def test_every_form_reads_as_the_clean_file(read, form):
    assert read(FORMS[form]).events == [Event("1", "Ä", TIME, {"n": 1})]


def test_attributes_keep_their_types_and_nesting(read):
    more = """
        <float key="nan" value="nan"/><float key="low" value="-INF"/><int key="odd" value="x"/>
        <int key="huge" value="99999999999999999999"/><boolean key="flag" value="True"/>
        <date key="due" value="2024-04-01T00:00:00"/>
        <string key="lifecycle:transition" value="START"/>
        <string key="who" value="Al"><string key="concept:name" value="inner"/></string>
        <list key="items"><values><int key="i" value="1"/><int key="i" value="2"/></values></list>
        <container key="box"><id key="id" value="a"/></container>
    """
    trace = xes_trace("1", xes_event("A", more=more), '<int key="size" value="3"/>')
    log = read(xes_log('<string key="source" value="erp"/>', trace))
    assert log.events[0].attributes == {
        "nan": None,
        "low": "-Infinity",
        "odd": "x",
        "huge": 99999999999999999999,
        "flag": True,
        "due": "2024-04-01T00:00:00",
        "lifecycle:transition": "START",
        "who": {"value": "Al", "children": {"concept:name": "inner"}},
        "items": [{"i": 1}, {"i": 2}],
        "box": {"id": "a"},
    }
    assert (log.events[0].activity, log.events[0].lifecycle) == ("A", "START")
    assert log.cases == {"1": {"size": 3}}
    assert log.reading.log_attributes == '{"source":"erp"}'
    assert log.reading.detected["date_attributes"] == ["due"]


def test_global_defaults_fill_what_is_missing(read):
    defaults = (
        '<global scope="trace"><string key="tier" value="basic"/></global>'
        '<global scope="event"><string key="concept:name" value="Other"/>'
        '<string key="lifecycle:transition" value="complete"/></global>'
    )
    log = read(xes_log(defaults, xes_trace("1", xes_event("A"), xes_event(None))))
    assert log.column("activity") == ["A", "Other"]
    assert log.column("lifecycle") == ["complete", "complete"]
    assert log.cases == {"1": {"tier": "basic"}}
    assert "global default" in log.notices


def test_a_placeholder_default_is_no_time(read):
    default = '<global><date key="time:timestamp" value="1970-01-01T01:00:00+01:00"/></global>'
    with pytest.raises(InputError, match="the time is empty"):
        read(xes_log(default, xes_trace("1", xes_event("A"), xes_event("B", None))))


def test_empty_namesake_and_nameless_traces_are_separate_cases(read):
    names = ["a", "a", None, "", "a#2"]
    log = read(xes_log("<trace/>", *(xes_trace(name, xes_event("A")) for name in names)))
    assert list(log.cases) == ["trace#1", "a", "a#2", "trace#2", "trace#3", "a#2#2"]
    assert log.column("case_id") == list(log.cases)[1:]
    assert log.cases["a#2"] == {"concept:name": "a"}


def test_a_log_without_timestamps_keeps_file_order(read):
    log = read(xes_log(xes_trace("1", xes_event("B", None), xes_event("A", None))))
    assert log.events == [Event("1", "B", None, {}), Event("1", "A", None, {})]
    assert "no timestamps" in log.notices


def test_a_log_without_timestamps_names_its_other_dates(read):
    event = xes_event("A", None, '<date key="done" value="2024-03-14"/>')
    assert "'done', pass --timestamp" in read(xes_log(xes_trace("1", event))).notices


def test_flags_name_attributes(read):
    more = (
        '<string key="step" value="S"/><date key="end" value="2025-01-01"/><int key="n" value="4"/>'
    )
    trace = xes_trace("1", '<int key="order" value="9"/>', xes_event("A", more=more))
    (event,) = read(
        xes_log(trace), case="order", activity="step", timestamp="end", order_by="n"
    ).events
    assert (*event[:3], event.sort_value) == ("9", "S", "2025-01-01T00:00:00+00:00", 4)
    for flag in ("case", "timestamp", "order_by"):
        with pytest.raises(InputError, match=f"'absent'. Check --{flag.replace('_', '-')}"):
            read(xes_log(trace), **{flag: "absent"})


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (CLEAN[:-8], "line 4.* the file ends before the log does"),
        (CLEAN.replace("</event>", "</evnt>"), "line 3, column .*mismatched tag"),
        (CLEAN.replace("03-14", "13-14"), "line 3, attribute 'time:timestamp'.*'2024-13-14T"),
        (CLEAN.replace("<int", "<date"), "line 3, attribute 'n': cannot read '1' as a date"),
        (xes_log(xes_trace("1", xes_event(None))), "line 3.* the activity is empty"),
        (xes_log(xes_event("A")), "line 2: the event is not directly inside a trace"),
        ("<pnml/>", "starts with 'pnml'"),
        ('<!DOCTYPE log [<!ENTITY a "b">]>' + CLEAN, "entities are never expanded"),
        ('<!DOCTYPE log SYSTEM "log.dtd">' + CLEAN, "entities are never expanded"),
        (xes_log('<list key="a">' * 100), "limit of 64"),
        (CLEAN.replace("Ä", "x" * (limits.FIELD_CHARACTERS + 1)), "limit of 1,000,000 characters"),
    ],
    ids=range(11),
)
def test_bad_files_are_refused_with_their_place(read, content, message):
    with pytest.raises(InputError, match=message):
        read(content)


def test_invalid_events_can_be_skipped(read):
    trace = xes_trace("1", xes_event("A"), xes_event("B", "soon"), xes_event(None))
    log = read(xes_log(trace), skip_invalid=True)
    assert (log.column("activity"), log.reading.skipped_count) == (["A"], 2)


def test_events_per_case_limit(read, monkeypatch):
    monkeypatch.setattr(limits, "EVENTS_PER_CASE", 2)
    with pytest.raises(InputError, match="line 5: the trace has more events than the limit of 2"):
        read(xes_log(xes_trace("1", *[xes_event("A")] * 3)))


ODD_PIECES = [
    "",
    '<string key="a" value="&amp;lt; &quot; > é"/><float key="b" value="NaN" />',
    '<string key="a" value="tab\tand&#10;reference"/>',
    "<string value='1' key='a'></string>",
    '<string key="a" value="1"><int key="b" value="2"/></string>',
    f"<!-- </event></trace>{xes_trace('hidden', xes_event('X')) * 9} -->",
    f"<![CDATA[</event></trace>{xes_trace('hidden', xes_event('X')) * 9}]]>",
    '<string key="a" value="&unknown;"/>',
    '<date key="time:timestamp" value="2024-W11-4"/>',
    "</event></event>",
    "</trace>",
    "<event>",
    "<trace>",
    "</event><event>",
    '</event><string key="late" value="1"/><event>',
    "</event>text<event>",
    '<date key="time:timestamp" value=""/>',
]


@pytest.mark.parametrize("piece", ODD_PIECES, ids=range(len(ODD_PIECES)))
@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r", ""], ids=repr)
def test_the_short_cut_gives_what_expat_gives(read, monkeypatch, piece, line_end):
    traces = [xes_trace(str(i), xes_event("A", more=piece if i == 20 else "")) for i in range(40)]
    content = xes_log(*traces).replace("\n", line_end)
    monkeypatch.setattr(encodings, "BLOCK_BYTES", 500)

    def outcome():
        try:
            log = read(content)
        except InputError as error:
            return str(error)
        return log.events, log.cases

    with_short_cut = outcome()
    monkeypatch.setattr(PlainTraces, "parse", lambda *_: None)
    assert with_short_cut == outcome()


def test_plain_traces_take_the_short_cut():
    (trace,) = PlainTraces(set()).parse(xes_trace("1", xes_event("A", None)).rstrip(), 5)
    assert (trace.events, list(trace.lines)) == ([{"concept:name": "A"}], [5, 6])


@pytest.mark.parametrize(
    ("tag", "value"),
    [("string", word) for word in ("__INVALID__", "UNKNOWN", "string", "", "Group", "org:group")]
    + [("int", "-1"), ("float", "0.0"), ("date", "1970-01-01T01:00:00.000+01:00")],
)
def test_a_placeholder_default_fills_nothing(read, tag, value):
    default = f'<{tag} key="org:group" value="{value}"/>'
    declared = (f'<global scope="{scope}">{default}</global>' for scope in ("trace", "event"))
    log = read(xes_log(*declared, xes_trace("1", xes_event("A"), xes_event("B", more=default))))
    assert (log.cases, [list(each) for each in log.column("attributes")]) == (
        {"1": {}},
        [[], ["org:group"]],
    )
    assert "'org:group' are placeholders, so 2 missing values" in log.notices


def test_a_case_of_two_attributes_and_a_lifecycle_under_another_key(read):
    events = [xes_event("A", more=f'<string key="phase" value="{w}"/>') for w in ("Begin", "End")]
    traces = (xes_trace("7", f'<int key="item" value="{item}"/>', *events) for item in (1, 2))
    log = read(xes_log(*traces), case="concept:name+item")
    assert list(log.cases) == ["7+1", "7+2"]
    assert log.column("lifecycle") == ["Begin", "End"] * 2
