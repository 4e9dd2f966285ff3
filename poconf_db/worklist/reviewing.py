"""Takes in reviews: one by itself, or the edits in a workpaper."""

import logging
from collections.abc import Iterable, Mapping, Sequence
from pathlib import Path
from typing import Any, NamedTuple

from sqlalchemy import Connection

from poconf_db.conditions import UNSTORABLE
from poconf_db.errors import InputError
from poconf_db.readers.files import open_log_file
from poconf_db.readers.reading import listed, quoted
from poconf_db.readers.small_tables import errors_of, read_rows
from poconf_db.report.wording import counted
from poconf_db.spreadsheet import safe_cell
from poconf_db.store.results import reviews as stored
from poconf_db.store.results.reviews import Review, Sighting, Subject
from poconf_db.worklist import row_keys
from poconf_db.worklist.row_keys import RowKey, fingerprint

REVIEWS = ("accepted", "confirmed", "open")
# It fits a spreadsheet's cell, whatever its characters.
LONGEST_NOTE = 10_000
_REQUIRED = ("case_id", "check_name", "review")
_COLUMNS = (*_REQUIRED, "note", "log_name", row_keys.COLUMN)

logger = logging.getLogger("poconf_db")


class Edit(NamedTuple):
    """What a row of a file changes. A cell that was not edited is None."""

    place: str
    subject: Subject
    review: str | None
    note: str | None
    key: RowKey | None  # A table of the user's own making has none.


def checked_text(text: str, place: str) -> str:
    if UNSTORABLE.search(text):
        raise InputError(f"{place}: it holds a character that cannot be stored. Remove it.")
    if len(text) > LONGEST_NOTE:
        raise InputError(f"{place}: it has {len(text):,} characters. Keep to {LONGEST_NOTE:,}.")
    return text


def checked_review(text: str, place: str) -> str:
    if (word := text.strip().lower()) not in REVIEWS:
        raise InputError(f"{place}: {quoted(text)} is no review. Use one of: {', '.join(REVIEWS)}.")
    return word


def store_review(
    connection: Connection, log: str, subject: Subject, review: str, note: str | None, by: str
) -> None:
    stored.lock_reviews(connection, log)
    sightings = stored.read_sightings(connection, log, [subject.case_id])
    sighting = _sighting(sightings, subject, f"Log {log!r}")
    stored.add_reviews(connection, log, [Review(subject, review, note or None, sighting)], by)


def read_edits(path: Path, log: str) -> list[Edit]:
    edits: dict[Subject, Edit] = {}
    advice = "Give a workpaper from: poconf-db export ANALYSIS --what exceptions -o FILE.xlsx"
    with errors_of("--from", advice), open_log_file(path) as file:
        for place, cells in read_rows(file, _COLUMNS, required=_REQUIRED):
            edit = _edit(place, cells, log)
            if edit.review is None and edit.note is None:
                continue
            first = edits.setdefault(edit.subject, edit)
            if (first.review, first.note) != (edit.review, edit.note):
                raise InputError(
                    f"{place}: {first.place} reviews the same exception otherwise. Delete one."
                )
    return list(edits.values())


def store_edits(connection: Connection, log: str, edits: Sequence[Edit], by: str) -> int:
    """Adds a review for each edit that has not been stored before, and counts them."""
    stored.lock_reviews(connection, log)
    histories = stored.read_histories(connection, log, {edit.subject.case_id for edit in edits})
    keyless = {edit.subject.case_id for edit in edits if not edit.key}
    sightings = stored.read_sightings(connection, log, keyless) if keyless else {}
    reviews, outdated, overruling = [], [], []
    for edit in edits:
        key = edit.key
        since = [row for row in histories[edit.subject] if not key or row.review_id > key.review_id]
        if any(_is_stored_as(edit, row) for row in since) or _is_only_listed(edit, since):
            if since and not _is_stored_as(edit, since[-1]):
                outdated.append(edit)
            continue
        if key:
            overruling += [edit] * bool(since)
            seen = Sighting(key.analysis_id, key.events_hash)
        else:
            seen = _sighting(sightings, edit.subject, f"--from: {edit.place}")
        reviews.append(_merged(edit, seen, histories[edit.subject], is_overtaken=bool(since)))
    stored.add_reviews(connection, log, reviews, by)
    _mention(outdated, "left out, as a newer review stands. To overrule it, export anew")
    _mention(overruling, "also reviewed after the file was written. The file's review now counts")
    return len(reviews)


def _edit(place: str, cells: Mapping[str, str], log: str) -> Edit:
    texts = {name: _unguarded(cells.get(name, "")) for name in _COLUMNS}
    for name in "case_id", "check_name", "note":
        checked_text(texts[name], f"{place}, column {name!r}")
    review = texts["review"] and checked_review(texts["review"], f"{place}, column 'review'")
    note, key = texts["note"], _key(place, texts)
    if (written_for := key.log_name if key else texts["log_name"] or log) != log:
        raise InputError(f"{place}: the row is of the log {written_for!r}. Name that, not {log!r}.")
    if key is None:
        subject = Subject(texts["case_id"], texts["check_name"])
        return Edit(place, subject, review or None, note or None, None)
    is_note_edited = "note" in cells and fingerprint(note) != key.note_print
    return Edit(
        place,
        Subject(key.case_id, key.check_name),
        None if review in ("", key.review) else review,
        note if is_note_edited else None,
        key,
    )


def _key(place: str, texts: Mapping[str, str]) -> RowKey | None:
    if not (text := texts[row_keys.COLUMN]):
        return None
    if (key := row_keys.parse_key(text)) is None:
        raise InputError(
            f"{place}, column {row_keys.COLUMN!r}: the cell was changed. Copy it from the file as "
            "it was exported, or empty it."
        )
    for name, written in ("case_id", key.case_id), ("check_name", key.check_name):
        if texts[name] != written and not row_keys.may_show(texts[name], written):
            raise InputError(
                f"{place}, column {name!r}: it holds {quoted(texts[name])}, but the row was "
                f"written for {quoted(written)}. Sort all columns together, and do not edit it."
            )
    return key


def _unguarded(cell: str) -> str:
    """Without the apostrophe that keeps a CSV cell from being a formula."""
    return cell[1:] if cell.startswith("'") and safe_cell(cell[1:]) == cell else cell


def _is_stored_as(edit: Edit, row: Any) -> bool:
    # To accept a case again after its events have changed is another review.
    is_same_case = edit.key is None or edit.key.events_hash == row.events_hash
    return (edit.review is None or (edit.review == row.review and is_same_case)) and (
        edit.note is None or fingerprint(edit.note) == fingerprint(row.note)
    )


def _is_only_listed(edit: Edit, history: Sequence[Any]) -> bool:
    """Without a key, `open` may just be what the view showed, unless it comes with a new note."""
    notes = {0, *(fingerprint(row.note) for row in history)}
    return not edit.key and edit.review == "open" and fingerprint(edit.note) in notes


def _merged(edit: Edit, seen: Sighting, history: Sequence[Any], *, is_overtaken: bool) -> Review:
    """A cell that was not edited takes its value from the newest review."""
    review, note = edit.review, edit.note
    if note is None and history:
        note = history[-1].note
    if review is None and is_overtaken:
        review, seen = history[-1].review, Sighting(history[-1].seen_in, history[-1].events_hash)
    return Review(
        edit.subject, review or (edit.key.review if edit.key else "open"), note or None, seen
    )


def _sighting(sightings: Mapping[Subject, Sighting], subject: Subject, place: str) -> Sighting:
    if subject in sightings:
        return sightings[subject]
    checks = [other.check_name for other in sightings if other.case_id == subject.case_id]
    fix = (
        f"It is one to {listed(checks)}."
        if checks
        else "See them with: poconf-db exceptions latest"
    )
    raise InputError(
        f"{place}: no analysis has the case {quoted(subject.case_id)} as an exception to "
        f"{quoted(subject.check_name)}. {fix}"
    )


def _mention(edits: Iterable[Edit], what: str) -> None:
    if places := [edit.place for edit in edits]:
        verb = "was" if len(places) == 1 else "were"
        logger.warning(f"{counted(len(places), 'row')} {verb} {what}. The first is {places[0]}.")
