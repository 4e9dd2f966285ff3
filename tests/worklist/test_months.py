"""A monthly check as people run it, from the command line."""

from tests.support.servers import rows
from tests.worklist.conftest import fill_in, table_of

RULES = "name,activity,rule,other,within\nPaid in time,Pay,preceded by,Open,3d\n"
LATE, UNCHECKED = "o c    p", "o p"
ACCEPT = {"review": "accepted", "note": "Agreed"}


def test_three_months(desk, cli):
    (rules := desk.folder / "rules.csv").write_text(RULES)
    pinned = {}

    def results(analysis_id):
        columns = "case_id, check_name, verdict, probability, detail, is_new"
        return [
            rows(desk.database.url, f"{query} WHERE analysis_id = %s ORDER BY 1, 2, 3", analysis_id)
            for query in (
                f"SELECT {columns} FROM poconf.exceptions",
                "SELECT * FROM poconf.case_results",
                "SELECT * FROM poconf.case_rule_results",
                "SELECT * FROM poconf.analyses",
            )
        ]

    def month(*command):
        """The exit status, the new exceptions, how many are resolved, and the accepted ones."""
        outcome = cli(*command, "--workers", 0, "--fail-on", "new", "--json")
        analysis_id = outcome.json["analysis_id"]
        assert {earlier: results(earlier) for earlier in pinned} == pinned
        pinned[analysis_id] = results(analysis_id)
        listed = cli("exceptions", analysis_id, "--all", "--json").json
        new = {(row["case_id"], row["check_name"]) for row in listed if row["is_new"]}
        assert outcome.json["new_exception_count"] == len(new)
        accepted = {row["case_id"] for row in listed if row["review"] == "accepted"}
        return outcome.status, new, outcome.json["resolved_exception_count"], accepted

    def review(edits):
        path = desk.folder / "workpaper.xlsx"
        assert cli("export", "latest", "--what", "exceptions", "-o", path).status == 0
        stored = cli("review", desk.name, "--from", fill_in(path, edits), "--json").json
        assert stored["review_count"] == len(edits)

    desk.ingest(table_of({"j1": LATE, "j2": LATE, "j3": UNCHECKED, "j4": "o c", "j5": "o c p"}))
    january = month("analyze", desk.name, "--model", desk.model, "--rules", rules)
    late = {(case, "Paid in time") for case in ("j1", "j2")}
    assert january == (3, late | {("j3", "model"), ("j4", "model")}, 0, set())
    review({"j1": ACCEPT, "j3": ACCEPT, "j4": {"review": "confirmed"}})

    # j4 is paid at last, and the source has corrected the date of j2's payment.
    desk.ingest(table_of({"f1": UNCHECKED, "j4": "p"}, "2024-02-05T09:00Z"), append=True)
    desk.ingest(table_of({"j2": "o c p"}), append=True, replace_cases=True)
    february = month("refresh", "latest")
    assert february == (3, {("f1", "model"), ("j4", "Paid in time")}, 2, {"j1", "j3"})
    review({"f1": ACCEPT})

    first = min(pinned)
    assert cli("delete", first).status == 0
    del pinned[first]
    # j1 is sent again as it was, and j3 with another date.
    desk.ingest(table_of({"j1": LATE, "j3": "o  p"}), append=True, replace_cases=True)
    desk.ingest(table_of({"m1": "o c p"}, "2024-03-05T09:00Z"), append=True)
    assert month("refresh", "latest") == (0, set(), 0, {"j1", "f1"})
    reopened = cli("exceptions", "latest", "--check", "model", "--json").json
    assert [(row["case_id"], row["changed_since_review"], row["note"]) for row in reopened] == [
        ("j3", True, "Agreed")
    ]
    assert len(desk.reviews()) == 4
