"""Tells categories and quantities from the attributes that explain nothing."""

import re
from typing import Any

from sqlalchemy import Row

# A name that ends in one of these holds labels, even if they are written in digits.
_LABEL_WORDS = {
    *("id", "no", "nr", "num", "number", "code", "key", "ref", "reference", "zip", "postcode"),
    *("resource", "user", "account", "customer", "supplier", "vendor", "org", "group", "role"),
    *("article", "product", "type", "class", "category", "status", "site", "plant", "department"),
}
_WORD = re.compile(r"[A-Z]+(?![a-z])|[A-Z]?[a-z]+")

# An attribute is a row of sql/causes/attributes.sql.
Attribute = Row[Any]


def is_quantity(attribute: Attribute) -> bool:
    """Whether ranges of it mean something. A few words among its numbers do no harm."""
    words = _WORD.findall(attribute.name)
    return (
        attribute.number_count >= max(3, 0.7 * attribute.value_count)
        and not attribute.has_leading_zeros
        and not (words and words[-1].lower() in _LABEL_WORDS)
        and not _is_serial_number(attribute)
        and not _names_the_variant(attribute)
    )


def is_category(attribute: Attribute) -> bool:
    """Whether it sorts cases into groups, as ids, free text and dates do not."""
    # The commonest value is set aside, because it may stand for a missing id or comment.
    others = attribute.record_count - attribute.commonest_record_count
    is_id = attribute.lone_value_count >= 20 and 2 * attribute.lone_record_count > others
    is_text = 2 * attribute.unfit_record_count > attribute.record_count
    is_placeholder = attribute.value_count == 1 and attribute.lowest == 0
    return not (is_id or is_text or is_placeholder or _names_the_variant(attribute))


def _is_serial_number(attribute: Attribute) -> bool:
    """Amounts recur by chance, the more often the closer they lie. Serial numbers do not."""
    if not attribute.is_whole:
        return False
    shared = attribute.value_count - attribute.lone_value_count
    span = attribute.highest - attribute.lowest + 1
    shared_by_chance = attribute.value_count**2 / (2 * span)
    if shared_by_chance >= 10:
        return bool(shared < shared_by_chance / 10)
    is_of_one_length = len(f"{attribute.lowest:.0f}") == len(f"{attribute.highest:.0f}")
    return shared == 0 and is_of_one_length and attribute.lowest >= 10**7


def _names_the_variant(attribute: Attribute) -> bool:
    """Some tools export the number of a case's activity sequence, which restates every finding."""
    return bool(attribute.fixed_sequence_count >= 5)
