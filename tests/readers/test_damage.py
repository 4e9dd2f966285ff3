"""Damaged input gives a result or our own error."""

import gzip
import io
import random
import zipfile
from collections import Counter
from datetime import datetime
from zoneinfo import ZoneInfo

import pyarrow as pa
import pyarrow.parquet as pq
import pytest

from poconf_db.errors import InputError
from poconf_db.readers import encodings
from poconf_db.readers.reading import Reading, ReadOptions
from poconf_db.readers.times.column import TimeColumn
from tests.support.ingesting import (
    csv_text,
    write_workbook,
    written,
    xes_event,
    xes_log,
    xes_trace,
)

ROUNDS = 150
SPLINTERS = [*(bytes([byte]) for byte in b'\0\xff\r\n",;<>&/:-9 '), b"9" * 30, "é٣".encode()]
HEADER = ["case", "activity", "timestamp", "n"]
ROWS = [[i % 3, "AB"[i % 2], datetime(2024, 3, 10 + i, 9), i] for i in range(6)]
CSV = csv_text(
    *(f'{c},"{a}",{t:%d/%m/%y %H:%M},{n}' for c, a, t, n in ROWS), header=",".join(HEADER)
)
NESTED = '<int key="n" value="1"/><list key="l"><values><float key="f" value="1"/></values></list>'
XES = '<?xml version="1.0" encoding="UTF-8"?>' + xes_log(
    *(xes_trace(str(i), xes_event("A", more=NESTED if i == 0 else "")) for i in range(5))
)


def damaged(content: bytes, rng: random.Random) -> bytes:
    for _ in range(rng.choice([1, 1, 2, 5])):
        start = rng.randrange(len(content) + 1)
        patch, length = rng.choice(
            [
                (rng.randbytes(1), 1),
                (rng.choice(SPLINTERS), rng.randrange(2)),
                (b"", rng.choice([1, 5, 40, len(content)])),
                (content[rng.randrange(len(content) + 1) :][:30], 0),
            ]
        )
        content = content[:start] + patch + content[start + length :]
    return content


def with_a_damaged_part(workbook: bytes, rng: random.Random) -> bytes:
    source, buffer = zipfile.ZipFile(io.BytesIO(workbook)), io.BytesIO()
    chosen = rng.choice([name for name in source.namelist() if name.startswith("xl/")])
    with zipfile.ZipFile(buffer, "w") as archive:
        for name in source.namelist():
            part = source.read(name)
            archive.writestr(name, damaged(part, rng) if name == chosen else part)
    return buffer.getvalue()


def sample(kind: str, path) -> bytes:
    if kind == "parquet":
        pq.write_table(
            pa.Table.from_pylist([dict(zip(HEADER, r, strict=True)) for r in ROWS]), path
        )
        return path.read_bytes()
    if kind.startswith("xlsx"):
        return write_workbook(path, events=[HEADER, *ROWS]).read_bytes()
    forms = {"csv": CSV.encode(), "utf-16": CSV.encode("utf-16"), "xes": XES.encode()}
    return gzip.compress(XES.encode(), mtime=0) if kind == "gz" else forms[kind]


@pytest.mark.parametrize("kind", ["csv", "utf-16", "xes", "gz", "parquet", "xlsx", "xlsx part"])
def test_damaged_files(read, tmp_path, monkeypatch, kind):
    monkeypatch.setattr(encodings, "BLOCK_BYTES", 300)
    rng, whole = random.Random(kind), sample(kind, tmp_path / "sample")
    assert read(whole).events
    damage = with_a_damaged_part if kind == "xlsx part" else damaged
    refused = 0
    for _ in range(ROUNDS):
        options = {"skip_invalid": rng.random() < 0.3, "order_by": rng.choice([None, "n"])}
        try:
            log = read(damage(whole, rng), **options)
        except InputError:
            refused += 1
        else:
            assert all(event.case_id in log.cases and event.activity for event in log.events)
    assert refused


def test_damaged_times():
    forms = [
        "2024-03-31T02:30:00.123+02:00",
        "27/10/24 2:30 AM",
        "Thu Mar 14 10:00:00 CET 2024",
        "0001-01-03 00:00",
        "9999-12-29 23:59",
        "20240314100000",
        "1710410400123",
        "45365,25",
    ]
    rng, outcomes = random.Random(0), Counter()
    for _ in range(10 * ROUNDS):
        form = rng.choice(forms).encode()
        texts = [damaged(form, rng).decode(errors="replace") for _ in range(3)]
        reading = Reading("log", ReadOptions(timezone=ZoneInfo("Europe/Berlin")))
        times = TimeColumn(reading, "time", rng.choice([[], [], [], ["epoch-ms"], ["%Y%j"]]))
        try:
            times.settle([texts])
            for instant, offset, _, is_valid in zip(*times.read(texts), strict=True):
                outcomes[bool(is_valid and written(instant, offset))] += 1
        except InputError:
            outcomes[False] += 1
    assert outcomes[True] and outcomes[False]
