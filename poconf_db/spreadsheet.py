"""Keeps users' text from running as a formula when a CSV file is opened in a spreadsheet."""

import re

_FORMULA = re.compile(r"[\t\r\n]|\s*[=+\-@＝＋－＠]")
_NUMBER = re.compile(r"[+-]?([0-9]+\.?[0-9]*|\.[0-9]+)([eE][+-]?[0-9]+)?")


def safe_cell(text: str) -> str:
    """The text, after an apostrophe if it could start a formula. A plain number cannot."""
    return f"'{text}" if _FORMULA.match(text) and not _NUMBER.fullmatch(text) else text
