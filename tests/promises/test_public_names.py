"""Whatever a release made public keeps working. Names may be added, but none may change."""

import ast

from tests.promises import record
from tests.promises.released import assert_holds, public_columns, recorded


def with_new_defaults(released, found):
    """What was required may become optional, and a flag repeatable: old calls do the same."""
    for name, parameters in released.items():
        for key, text in parameters.items():
            now = found.get(name, {}).get(key, "")
            is_optional = text and now.startswith(text.removesuffix(", required") + " = ")
            if is_optional or now == text.replace("value = ", "repeatable = "):
                parameters[key] = now
    return released


def test_functions_arguments_defaults_and_result_fields(release):
    released, found = recorded(release, "python"), record.python_names()
    scored = (names["evaluate"].pop("estimators").split(" = ")[1] for names in (released, found))
    assert set(ast.literal_eval(next(scored))) <= set(ast.literal_eval(next(scored)))
    assert_holds(with_new_defaults(released, found), found, "Python")
    for name, parameters in released.items():
        added = [text for key, text in found[name].items() if key not in parameters]
        assert all(" = " in text for text in added if text), f"{name} has a new required argument"


def test_commands_flags_and_defaults(release):
    released, found = recorded(release, "flags"), record.flags()
    assert_holds(with_new_defaults(released, found), found, "flags")
    for command, flags in released.items():
        assert all(flag in flags for flag, text in found[command].items() if "required" in text)


def assert_same_fields(released, url, folder):
    printed = record.run_lines(released, url, folder)
    for line, fields in released.items():
        assert set(fields) - record.fields_of(printed[line]) == set(), line


def test_json_fields(release, old_url, tmp_path):
    assert_same_fields(recorded(release, "fields"), old_url, tmp_path)


def test_json_fields_of_the_demo_and_the_embedded_server(own_server, tmp_path):
    assert_same_fields(recorded("0002", "home_fields"), None, tmp_path)


def test_relations_keep_their_columns_in_place(released_columns, old_url, database_url):
    found = public_columns(database_url)
    assert public_columns(old_url) == found
    assert len(released_columns) >= 16
    for name, columns in released_columns.items():
        assert found[name][: len(columns)] == columns, name
