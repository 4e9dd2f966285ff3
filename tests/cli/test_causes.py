import shlex

from tests.support.claims import STEPS, analyze_claims, events_of, without, write_claims

HOSTILE = "\x1b[2J'); --\"<b>"


def claim(rng):
    site = rng.choice([HOSTILE, "quiet", "calm"])
    return events_of(without("Pay") if site == HOSTILE else STEPS, **{"%s :site": site})


def test_it_says_what_goes_with_a_finding_and_leads_to_a_case(cli, database_url, tmp_path):
    analyze_claims(write_claims(tmp_path / "claims.csv", claim, 90), database_url)
    assert cli("sql", "SELECT * FROM causes", "--json").json == []

    text, listed = cli("causes", "latest").stdout, cli("causes", 1, "--json").json

    assert "Skipping Pay goes with" in text and "100% of" in text and "against 0%" in text
    assert "\x1b" not in text and "\\x1b[2J" in text
    assert [(row["attribute"], row["value"]) for row in listed] == [("%s :site", HOSTILE)] * 2
    assert cli("sql", "SELECT * FROM causes ORDER BY finding DESC", "--json").json == listed
    explained = cli(*shlex.split(text.rpartition("poconf-db ")[2]), "--json").json
    assert explained["conformance_probability"] == 0


def test_it_says_so_when_there_is_nothing_or_nothing_yet(cli, database_url, tmp_path):
    log = write_claims(tmp_path / "claims.csv", lambda _: events_of(STEPS), 5)
    analyze_claims(log, database_url)
    assert "No case deviates." in cli("causes", "latest").stdout

    analyze_claims(log, database_url, detach=True)
    outcome = cli("causes", "latest")
    assert outcome.status == 2 and "is queued" in outcome.stderr


def test_a_finding_that_rests_on_an_unknown_order_is_marked(cli, database_url, tmp_path):
    def tied(rng):
        events = events_of(STEPS, site=rng.choice("ABC"))
        if events[0]["site"] == "A":
            events[2]["minute"] = 1
        elif events[0]["site"] == "B":
            del events[1:3]
        return events

    analyze_claims(write_claims(tmp_path / "claims.csv", tied, 300), database_url)

    text = cli("causes", "latest").stdout

    assert "out of order (doubtful) goes with" in text and "Doubtful: " in text
    assert "Skipping Check goes with" in text
