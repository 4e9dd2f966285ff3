import json
import re

import pandas as pd
import pytest

from poconf_db.checks.rules.rule_files import read_rules, refuse_as_model
from poconf_db.errors import InputError
from poconf_db.rules import COLUMNS, Within, from_rows, to_rows
from tests.support.ingesting import write_workbook

HEADER = ",".join(COLUMNS) + "\n"


@pytest.fixture
def read(tmp_path):
    def read(content):
        (tmp_path / "rules").write_bytes(content if type(content) is bytes else content.encode())
        rules = read_rules(tmp_path / "rules")
        assert from_rows(json.loads(json.dumps(to_rows(rules)))) == rules
        return rules

    return read


@pytest.mark.parametrize(
    ("row", "sentence"),
    [
        ("x > 5,A|B,,Required,,,", "A or B is required, in cases where x > 5"),
        (r",A\|B,,forbidden,,,", "A|B is forbidden"),
        (",A,x=1,at  most 1,,,", "A (x = 1) occurs at most once"),
        (",A,,exactly 2,,,", "A occurs exactly 2 times"),
        (",A,,last,,,", "The last event is A"),
        (",A,,never with,B,same user,", "No A occurs with B (same user)"),
        (",A,,directly preceded by,B,,1h", "Each A is directly preceded by B within 1 hour"),
        (",A,,followed by,B,,2d..14d", "Each A is followed by B, 2 days to 14 days apart"),
        (",A,,in turn followed by,B,,9m..", "Each A is in turn followed by B, at least 9 minutes"),
    ],
)
def test_a_rule_without_a_name_is_named_by_its_sentence(read, row, sentence):
    [rule] = read(f"{HEADER},{row}")
    assert rule.name == rule.description
    assert rule.name.removesuffix(" apart") == sentence.removesuffix(" apart")


@pytest.mark.parametrize(
    ("text", "within"),
    [
        ("90d", Within(0, 90 * 86400, True)),
        ("48 H", Within(0, 2 * 86400, False)),
        ("1h..1d", Within(3600, 86400, False)),
        ("1.5d..", Within(129600, None, False)),
        ("0s", Within(0, 0, False)),
    ],
)
def test_limits(read, text, within):
    assert read(f"{HEADER},,A,,with,B,,{text}")[0].clauses[0].within == within


def test_a_name_from_a_sentence_has_composed_accents_as_a_given_one_has(read):
    [rule] = read("activity,rule,if\nA,required,city = Zu\u0308rich")
    assert "Z\u00fcrich" in rule.name


def test_rows_of_one_name_are_one_rule_in_any_format(read, tmp_path):
    rows = [["Name", "Activity", "Rule", "Other If", "Other", "# why"]]
    rows += [["R", "Prüfen", "first", None, None, "x"], [7, 7, "with", "same u", "B", None]]
    rows += [["R", "B", "last", None, None, None]]
    frame = pd.DataFrame(rows[1:], columns=rows[0])
    rules = read_rules(frame)
    assert [(rule.name, len(rule.clauses)) for rule in rules] == [("R", 2), ("7", 1)]
    assert read(("Controls\n\n" + frame.to_csv(sep=";")).encode("cp1252")) == rules
    assert read_rules(write_workbook(tmp_path / "r.xlsx", notes=[["Read me"]], r=rows)) == rules
    assert read(frame.astype("string").to_parquet()) == rules


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (f"{HEADER},,A,,first,,,\n,,,,first,,,", "line 3, column 'activity': it is empty"),
        (f"{HEADER},,A,,folowed by,B,,", "'folowed by' is no rule. Did you mean 'followed by'?"),
        (f"{HEADER},,A,,never first,,,", "column 'rule'"),
        (f"{HEADER},,A,,with,,,", "column 'other': it is empty"),
        (f"{HEADER},,A,,required,,,3d", "column 'within': the rule 'required' has no second"),
        (f"{HEADER},,A|,,first,,,", "a bar with no activity"),
        (f"{HEADER},,A,same u,with,B,,", "column 'if': there is no trigger"),
        (f"{HEADER},a >,A,,first,,,", "column 'cases': expected a value"),
        (f"{HEADER},,A,,with,B,,1M..3M", "M may mean months"),
        (f"{HEADER},,A,,with,B,,90", "column 'within': '90' is no time limit"),
        (f"{HEADER},,A,,with,B,,3d..2d", "ends before it starts"),
        (f"{HEADER},,A,,with,B,,0.5s", "whole seconds"),
        (f"{HEADER}model,,A,,first,,,", "column 'name': 'model' is the name of"),
        (f"{HEADER},,A\0,,first,,,", "cannot be stored"),
        (HEADER + ",,A,,first,,,\n" * 1001, "line 1002: the rules have more than the limit"),
        ("activity,rule,other,witin\nA,with,B,3d", "line 2, column 'witin': rules have no such"),
        ("activity,kind\nA,first", "no columns named rule"),
        (HEADER, "there is no rule in it"),
        ("", "the file is empty. Give a table"),
        ("<?xml version='1.0'?><pnml/>", "pass it with --model"),
        ("activity A\nRespons[A, B] | | |", "line 2: 'Respons' is no template"),
        ("Response2[A, B] | | |", "'Response2' is no template"),
        ("Response[A] | | |", "'A' is not two activities"),
        ("activity A\nResponse[A, B", "is no constraint"),
        ("Response[A, B] |T.x > 1 | |", "the activation cannot name the target"),
        ("Response[A, B] | |T.x > A.x + 1 |", "cannot calculate"),
        ("Response[A, B] | | |1,2,y", "'1,2,y' is no time limit"),
        ("Existence[A] | |0,2,d", "no time limit"),
    ],
    ids=lambda text: repr(text[-20:]),
)
def test_refusals(read, content, message):
    with pytest.raises(InputError, match=f"^--rules: .*{re.escape(message)}"):
        read(content)


def test_rules_given_as_a_model_are_named(read, tmp_path):
    read("activity,rule\nA,first")
    with pytest.raises(InputError, match="holds rules, not a model"):
        refuse_as_model(tmp_path / "rules")
    assert refuse_as_model(tmp_path / "missing") is None


@pytest.mark.parametrize(
    ("constraint", "description"),
    [
        ("Existence[A] | |", "A is required"),
        ("Absence3[A] |A.x is not a b |", 'A (x != "a b") occurs at most 2 times'),
        ("Absence[A|B]", "A|B is forbidden"),
        ("Init[A, B] | |", "The first event is A, B"),
        ("Exclusive Choice[A, B] | | |", "A or B is required. No A occurs with B"),
        ("Response[A, B, C] | | |0,2,d", "Each A, B is followed by C within 2 days"),
        (
            "Alternate Precedence[A,B] |A.net sum in (1, 2) |T.x > A.y AND same org:group |",
            'Each B ("net sum" in (1, 2)) is in turn preceded by A (x > trigger.y and same '
            "org:group)",
        ),
        (
            "NotChainSuccession[A, B]",
            "No A is directly followed by B. No B is directly preceded by A",
        ),
        (
            "Co-Existence[A, B] |A.x is 1 |(T.y is 2) and (T.z > A.z) |",
            "Each A (x = 1) occurs with B (y = 2 and z > trigger.z). "
            "Each B (y = 2) occurs with A (x = 1 and trigger.z > event.z)",
        ),
    ],
)
def test_declare_templates(read, constraint, description):
    head = "# Mined\nactivity A, B\nbind A: x\nactivity C\nx, org:group: integer between 0 and 9\n"
    assert [rule.description for rule in read(head + constraint)] == [description]


def test_each_constraint_is_a_rule_of_its_own(read):
    rules = read("Exactly1[A] | |\r\nResponse[A, B] | | |\r\nResponse[A,B] |A.x > 1 | |\r\n")
    assert [rule.name for rule in rules] == ["Exactly1[A]", "Response[A, B]", "Response[A, B] #2"]
