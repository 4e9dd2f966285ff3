"""Whatever release 0.1.0 made public keeps working. Names may be added, but none may change."""

import ast

from tests.promises import record
from tests.promises.released import assert_holds, public_columns, recorded


def test_functions_arguments_defaults_and_result_fields():
    released, found = recorded("python"), record.python_names()
    scored = (names["evaluate"].pop("estimators").split(" = ")[1] for names in (released, found))
    assert set(ast.literal_eval(next(scored))) <= set(ast.literal_eval(next(scored)))
    assert_holds(released, found, "Python")
    for name, parameters in released.items():
        added = [text for key, text in found[name].items() if key not in parameters]
        assert all(" = " in text for text in added if text), f"{name} has a new required argument"


def test_commands_flags_and_defaults():
    released, found = recorded("flags"), record.flags()
    assert_holds(released, found, "flags")
    for command, flags in released.items():
        assert all(flag in flags for flag, text in found[command].items() if "required" in text)


def test_json_fields(old_url, tmp_path):
    printed = record.run_lines(record.WORKING, old_url, tmp_path)
    for line, fields in recorded("fields").items():
        assert set(fields) - record.fields_of(printed[line]) == set(), line


def test_relations_keep_their_columns_in_place(released_columns, old_url, database_url):
    found = public_columns(database_url)
    assert public_columns(old_url) == found
    assert len(released_columns) == 16
    for name, columns in released_columns.items():
        assert found[name][: len(columns)] == columns, name
