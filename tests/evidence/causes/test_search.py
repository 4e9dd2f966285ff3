from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace
from functools import partial
from itertools import count
from random import Random
from threading import Barrier

import pytest
from pytest import approx

import poconf_db
from tests.support.claims import (
    STEPS,
    analyze_claims,
    claim_by_site,
    events_of,
    noisy_claim,
    without,
    write_claims,
)
from tests.support.nets import net_of, write_pnml
from tests.support.servers import rows


@pytest.fixture
def analysis_of(shared_database, tmp_path):
    def run(claim, size=600):
        return analyze_claims(write_claims(tmp_path / "claims.csv", claim, size), shared_database)

    return run


@pytest.fixture
def groups_in(analysis_of):
    """The attributes and values that are listed, for whatever finding."""
    return lambda *claims: {(c.attribute, c.value) for c in poconf_db.causes(analysis_of(*claims))}


def steps(rng, is_careless):
    return without("Approve") if rng.random() < (0.6 if is_careless else 0.05) else list(STEPS)


def test_a_site_and_a_range_of_amounts_come_first_among_noise(analysis_of):
    found = poconf_db.causes(analysis_of(noisy_claim, 4_000))

    assert {(c.activity, c.finding, c.attribute, c.value) for c in found[:4]} == {
        ("Approve", "skipped", "site", "Porto"),
        ("Check", "repeated", "amount", "6000 to under 7500"),
        (None, None, "site", "Porto"),
        (None, None, "amount", "6000 to under 7500"),
    }
    assert len(found) <= 6
    assert [c.explained_count for c in found] == sorted(c.explained_count for c in found)[::-1]


def test_noise_alone_gives_nothing_and_is_searched_once(analysis_of, monkeypatch):
    analysis = analysis_of(partial(noisy_claim, is_planted=False), 500)
    assert poconf_db.causes(analysis) == []
    monkeypatch.delattr("poconf_db.evidence.causes.search._search")
    assert poconf_db.causes(analysis) == []


def test_cases_count_by_their_probability_and_by_any_of_their_events(analysis_of, shared_database):
    def claim(rng):
        events = [{"activity": step, "desk": f"d{rng.randrange(20)}"} for step in STEPS]
        if rng.random() < 0.3:
            events[0]["desk"] = "night"
        if rng.random() < 0.1:
            events[4]["desk"] = "night"
        # Under `uniform`, a tie of two steps deviates in one order of two.
        if rng.random() < (0.9 if events[0]["desk"] == "night" else 0.1):
            events[2]["minute"] = 1
        return events

    analysis = analysis_of(claim)
    at_night = (
        "SELECT case_id FROM poconf.events"
        " WHERE log_name = 'claims' AND attributes ->> 'desk' = 'night'"
    )
    inside = {case_id for (case_id,) in rows(shared_database.url, at_night)}
    deviating = 1 - analysis.case_results().set_index("case_id").conformance_probability
    is_in = deviating.index.isin(inside)

    (cause,) = (c for c in poconf_db.causes(analysis) if c.finding is None)

    assert (cause.attribute, cause.value, cause.case_count) == ("desk", "night", len(inside))
    assert cause.rate == approx(deviating[is_in].mean()) and cause.rate < 0.5
    assert cause.rate_elsewhere == approx(deviating[~is_in].mean())
    assert cause.example_cases == sorted(deviating[is_in & (deviating > 0)].index)[:3]


@pytest.mark.parametrize(
    "written",
    [
        "{:.2f}".format,
        "${:,.2f}".format,
        lambda amount: f"{amount:,.2f} €".translate(str.maketrans(",.", ".,")),
        lambda amount: "unknown" if amount % 100 < 5 else f"{amount:.0f}",
    ],
)
def test_numbers_in_text_fall_into_ranges(groups_in, written):
    def claim(rng):
        amount = rng.uniform(0, 8_000)
        return events_of(without("Approve") if amount >= 5_000 else STEPS, amount=written(amount))

    assert groups_in(claim) == {("amount", "5000 or more")}


def test_one_code_among_many_and_a_flag_are_found(groups_in):
    def claim(rng):
        shop, is_urgent = rng.randrange(50), rng.random() < 0.1
        events = events_of(steps(rng, shop == 17 or is_urgent), **{"case:shop": shop})
        events[0]["urgent"] = "yes" * is_urgent
        return events

    assert groups_in(claim, 1_500) == {("shop", "17"), ("urgent", "yes")}


def test_ids_dates_and_free_text_are_left_out(groups_in):
    numbers = count()

    def claim(rng):
        number = next(numbers)
        is_late = number >= 400
        return events_of(
            steps(rng, is_late),
            invoice=7_000 + number,
            ticket="NONE" if is_late else f"T-{number}",
            due=f"2024-0{1 + number // 100}-01",
            note=f"We rang the customer about this claim, who {'did' if is_late else 'will'} pay.",
            release="new" if is_late else "old",
        )

    assert groups_in(claim) == {("release", "new")}


def test_what_only_restates_a_finding_is_left_out(groups_in):
    variants = {}

    def claim(rng):
        events = [{"activity": step, "clerk": f"k{rng.randrange(8)}"} for step in STEPS]
        events[2] |= {"clerk": "manager", "limit": rng.randrange(900)}
        if rng.random() < 0.2:
            del events[2]
        if rng.random() < 0.2:
            events[2:2] = [{"activity": "Check", "attempt": 2, "clerk": f"k{i}"} for i in range(3)]
        if rng.random() < 0.2:
            events.append({"activity": "Call", "clerk": "hotline", "seconds": rng.randrange(900)})
            events[-1]["case:called"] = "yes"
        sequence = tuple(event["activity"] for event in events)
        events[0]["case:path"] = f"Variant {variants.setdefault(sequence, len(variants))}"
        return events

    assert groups_in(claim, 1_500) == set()


def test_a_value_that_only_brings_the_activity_is_left_out(shared_database, tmp_path):
    """Most large claims get an audit, and few others. At one site audits are often repeated."""

    def claim(rng):
        is_large, site = rng.random() < 0.4, rng.choice("ABCD")
        audits = ["Audit", "Sign"] * (rng.random() < (0.9 if is_large else 0.1))
        if audits and rng.random() < 0.2:
            del audits[1]
        if audits and rng.random() < (0.7 if site == "B" else 0.2):
            audits.insert(0, "Audit")
        return events_of(["Open", *audits, "Close"], large=is_large, site=site)

    steps = [("Open", [0], [2]), ("Audit", [2], [3]), ("Sign", [3], [4]), (None, [2], [4])]
    model = write_pnml(net_of([*steps, ("Close", [4], [1])]), tmp_path / "audits.pnml")
    own = {"database": shared_database}
    poconf_db.ingest(write_claims(tmp_path / "audits.csv", claim, 1_200), **own)

    found = poconf_db.causes(poconf_db.analyze("audits", model, workers=0, **own))

    assert {(c.attribute, c.value) for c in found} == {("site", "B")}
    assert ("Audit", "repeated") in {(c.activity, c.finding) for c in found}


@pytest.mark.parametrize("has_model", [False, True])
def test_a_rule_is_explained_among_its_cases_and_not_by_what_it_reads(
    shared_database, tmp_path, bare_cli, has_model
):
    def claim(rng):
        site, tier = rng.choice("ABCD"), rng.choice(["gold", "plain", "none"])
        events = events_of(STEPS, site=site, insured=tier != "none", **{"case:tier": tier})
        for event in events:
            event["user"] = f"u{rng.randrange(9)}"
        if rng.random() < (0.6 if site == "B" or tier == "gold" else 0.05):
            events[0]["user"] = events[2]["user"] = "boss"
        return events

    rules = tmp_path / "rules.csv"
    rules.write_text(
        "name,cases,activity,rule,other,other_if\n"
        "Four eyes,case:tier != none,Approve,never with,Open,same user\nPaid,,Pay,required,,\n"
    )
    analysis = analyze_claims(
        write_claims(tmp_path / "claims.csv", claim, 900), shared_database, rules=rules
    )
    if not has_model:
        analysis = poconf_db.analyze("claims", rules=rules, workers=0, database=shared_database)
    steps = []

    (cause,) = poconf_db.causes(analysis, on_progress=lambda *step: steps.append(step))

    assert (cause.rule, cause.finding, cause.attribute, cause.value) == (
        "Four eyes",
        None,
        "site",
        "B",
    )
    by_site = """
        SELECT count(*), avg(violation_probability)
        FROM poconf.case_rule_results r
        WHERE analysis_id = %s AND rule = 'Four eyes'
        GROUP BY case_id IN (
            SELECT case_id FROM poconf.events
            WHERE log_name = 'claims' AND attributes ->> 'site' = 'B'
        )
        ORDER BY 1
    """
    inside, outside = rows(shared_database.url, by_site, analysis.analysis_id)
    assert (cause.case_count, cause.rate, cause.rate_elsewhere) == approx((*inside, outside[1]))
    assert steps == sorted(steps) and steps[-1] == (900, 900) != steps[-2]
    text = bare_cli("causes", "latest", "--database", shared_database.url).stdout
    assert 'Breaking the rule "Four eyes" goes with\n  site = B' in text
    assert "Breaking the rule" in poconf_db.write_report(analysis, tmp_path / "a.html").read_text()


def test_the_size_of_the_steps_changes_nothing(analysis_of, monkeypatch):
    whole = poconf_db.causes(analysis_of(claim_by_site, 500))
    monkeypatch.setattr("poconf_db.store.results.attribute_scan._RECORDS_PER_BLOCK", 500)
    monkeypatch.setattr("poconf_db.store.results.attribute_scan._PAIRS_PER_PART", 99)
    parts = poconf_db.causes(analysis_of(claim_by_site, 500))
    assert whole and [replace(c, analysis_id=whole[0].analysis_id) for c in parts] == whole


def test_values_that_look_like_the_json_around_them_stay_whole(shared_database, tmp_path):
    odd = 'B, "x": 1,\n    "y\\": {},'

    def claim(rng):
        is_odd = rng.random() < 0.3
        return events_of(steps(rng, is_odd), **{'a "b",': odd if is_odd else "{", "z": "{}"})

    found = poconf_db.causes(
        analyze_claims(write_claims(tmp_path / "a.csv", claim, 200), shared_database)
    )
    assert {(c.attribute, c.value) for c in found} == {('a "b",', odd)}


def test_who_does_a_step_can_go_with_repeating_it(groups_in):
    def claim(rng):
        events = [{"activity": step, "clerk": f"{step} {rng.randrange(4)}"} for step in STEPS]
        if rng.random() < (0.5 if events[1]["clerk"] == "Check 2" else 0.05):
            events.insert(2, {"activity": "Check", "clerk": "reviewer"})
        return events

    assert groups_in(claim) == {("clerk", "Check 2")}


def test_a_running_total_that_the_repeat_brings_is_left_out(groups_in):
    def claim(rng):
        events, paid = events_of(STEPS), rng.choice([10, 20, 30] * 6 + [50])
        events[3]["total"] = paid
        if rng.random() < (0.6 if paid == 50 else 0.2):
            events.insert(4, {"activity": "Pay", "total": 50})
        return events

    assert groups_in(claim, 1_000) == set()


def test_a_site_with_steps_of_its_own_is_named(groups_in):
    def claim(rng):
        site = rng.choice("ABC")
        return events_of([*STEPS, *["Fax", "File"] * (site == "B")], site=site)

    assert groups_in(claim, 100) == {("site", "B")}


def test_one_group_is_named_once_and_two_groups_twice(groups_in):
    def claim(rng):
        site = rng.randrange(8)
        return events_of(
            steps(rng, site in (2, 6)),
            site=f"site {site}",
            system=f"system {site}",
            region=f"region {site // 2}",
            manager=f"manager {site if rng.random() < 0.9 else 0}",
        )

    assert groups_in(claim, 1_200) == {("site", "site 2"), ("site", "site 6")}


def test_the_order_of_rows_changes_nothing(shared_database, tmp_path):
    path = write_claims(tmp_path / "claims.csv", noisy_claim, 500)
    before = poconf_db.causes(analyze_claims(path, shared_database))
    header, *lines = path.read_text().splitlines()
    Random(1).shuffle(lines)
    path.write_text("\n".join([header, *lines]))

    after = poconf_db.causes(analyze_claims(path, shared_database))

    assert before and [replace(c, analysis_id=before[0].analysis_id) for c in after] == before


def test_later_loads_change_nothing(analysis_of, shared_database, tmp_path):
    expected = poconf_db.causes(analysis_of(claim_by_site, 200))
    analysis = analysis_of(claim_by_site, 200)

    def moved(rng):
        return [{"activity": "Open", "minute": -1, "case:site": "A", "site": rng.choice("BC")}]

    later = write_claims(tmp_path / "later.csv", moved, 250)
    poconf_db.ingest(later, log="claims", append=True, database=shared_database)

    found = poconf_db.causes(analysis)
    assert found and found == [replace(c, analysis_id=analysis.analysis_id) for c in expected]


def test_first_uses_at_once_agree_and_deleting_leaves_nothing(analysis_of, shared_database):
    analysis, together = analysis_of(claim_by_site, 200), Barrier(3)

    def use(_):
        together.wait()
        return poconf_db.causes(analysis)

    with ThreadPoolExecutor(3) as threads:
        first, *others = threads.map(use, range(3))
    assert [c.value for c in first] == ["B", "B"] and others == [first, first]

    poconf_db.delete_analysis(analysis)
    left = "SELECT FROM poconf.causes WHERE analysis_id = %s"
    assert rows(shared_database.url, left, analysis.analysis_id) == []


@pytest.mark.parametrize(
    "claim",
    [
        lambda rng: events_of(STEPS, site=rng.choice("AB")),
        lambda rng: events_of(without("Pay"), site=rng.choice("AB")),
        lambda rng: events_of(steps(rng, True)),
    ],
    ids=["none deviates", "all deviate", "no attributes"],
)
def test_nothing_to_compare(groups_in, claim):
    assert groups_in(claim, 50) == set()
