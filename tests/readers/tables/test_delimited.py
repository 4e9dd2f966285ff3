import bz2
import csv
import gzip
import io
import lzma
import random
import zipfile

import pytest

from poconf_db.errors import InputError
from poconf_db.readers import encodings, limits
from tests.support.ingesting import HEADER, Event, csv_text

CLEAN = csv_text(
    "1,Prüfung,2024-03-14 10:00:00,Zoë", "2,Pay,2024-03-14 11:00:00,", header=f"{HEADER},who"
)
EVENTS = [
    Event("1", "Prüfung", "2024-03-14T10:00:00+00:00", {"who": "Zoë"}),
    Event("2", "Pay", "2024-03-14T11:00:00+00:00", {}),
]


def zipped(**members: str) -> bytes:
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in members.items():
            archive.writestr(name, content)
    return buffer.getvalue()


FORMS = {
    "clean": CLEAN,
    "semicolons": CLEAN.replace(",", ";"),
    "tabs": CLEAN.replace(",", "\t"),
    "bars": CLEAN.replace(",", "|"),
    "crlf": CLEAN.replace("\n", "\r\n"),
    "cr": CLEAN.replace("\n", "\r"),
    "no last line end": CLEAN.rstrip(),
    "bom": CLEAN.encode("utf-8-sig"),
    "utf-16": CLEAN.encode("utf-16"),
    "utf-16 without a mark": CLEAN.encode("utf-16-be"),
    "windows-1252": CLEAN.encode("cp1252"),
    "sep line": "sep=;\n" + CLEAN.replace(",", ";"),
    "unusual sep line": "sep=~\r\n" + CLEAN.replace(",", "~"),
    "title rows": "Orders, by activity\nDate,14 March\n\n" + CLEAN,
    "title with other delimiters": "Orders, all, of, them, today\n" + CLEAN.replace(",", ";"),
    "empty rows": CLEAN.replace("\n", "\n\n,,,\n  \n"),
    "spaces": CLEAN.replace(",", " , "),
    "quotes": CLEAN.replace("Pay", '"Pay"').replace("case_id", '"case_id"'),
    "trailing delimiters": CLEAN.replace("\n", ",\n"),
    "omitted last cell": CLEAN.replace(",\n", "\n"),
    "repeated header": CLEAN.replace("\n2", f"\n{HEADER},who\n2"),
    "joined files with marks": CLEAN.replace("\n2", f"\n\ufeff{HEADER},who\n2"),
    "psql": CLEAN.replace(",", " | ").replace("who\n", "who\n----+----\n") + "(2 rows)\n",
    "sqlcmd": CLEAN.replace("who\n", "who\n--,--,--,--\n") + "\n(2 rows affected)\n",
    "sap list": "List\n---\n|" + CLEAN.replace(",", "|").replace("\n", "|\n---\n|")[:-1],
    "code fence": f"```csv\n{CLEAN}```\n",
    "space after a quote": CLEAN.replace("Pay", '"Pay" '),
    "decomposed accent": CLEAN.replace("ü", "u\u0308"),
    "gz": gzip.compress(CLEAN.encode()),
    "bz2": bz2.compress(CLEAN.encode(), 1),
    "xz": lzma.compress(CLEAN.encode()),
    "zip": zipped(**{"a/log.csv": CLEAN, "__MACOSX/a/._log.csv": "x", "readme.txt": "x"}),
}


@pytest.mark.parametrize("form", FORMS)
def test_every_form_reads_as_the_clean_file(read, form):
    assert read(FORMS[form]).events == EVENTS


def test_any_cell_survives_and_blocks_may_end_anywhere(read, monkeypatch):
    monkeypatch.setattr(encodings, "BLOCK_BYTES", 101)
    rng = random.Random(1)
    hard = ['"', ",", "\n", "\r\n", "é", "\\", '","', "\\u0000", "}\t{,", "null"]
    # Long stretches without quotes take another way through the reader.
    notes = [
        f"a{''.join(rng.choices(hard, k=3))}z" if 400 < i < 600 or i > 3900 else f"n{i}"
        for i in range(4000)
    ]
    text = io.StringIO()
    csv.writer(text).writerows(
        [[*HEADER.split(","), "note"], *([1, "A", "2024-03-14", note] for note in notes)]
    )
    assert read(text.getvalue()).column("attributes") == [{"note": note} for note in notes]
    line = text.getvalue().count("\n") + 1
    with pytest.raises(InputError, match=f"line {line}, column 'timestamp'"):
        read(text.getvalue() + "1,A,soon,\r\n")


@pytest.mark.parametrize(
    ("delimiter", "written", "value"),
    [(",", r'"a \"b\""', 'a "b"'), (",", r'"a\",b"', 'a",b'), ("\t", '"Big" one', '"Big" one')],
)
def test_other_ways_to_write_a_quote(read, delimiter, written, value):
    log = read(CLEAN.replace(",", delimiter).replace("Zoë", written))
    assert log.column("attributes") == [{"who": value}, {}]


def test_stray_quotes_that_swallow_rows_are_mentioned(read):
    assert "line 2 runs over" in read(CLEAN.replace("Zoë", '"5 in').rstrip() + '7"').notices
    assert not read(CLEAN.replace("Zoë", '"two\nlines"')).notices


def test_short_and_long_rows_do_not_cancel_out(read):
    with pytest.raises(InputError, match="line 3: the row has 5 values and the header 4"):
        read(csv_text("1,A,2024-03-14", "1,B,2024-03-14,x,y", header=f"{HEADER},who"))


def test_a_guessed_code_page_is_announced(read):
    assert "--encoding" in read(FORMS["windows-1252"]).notices


def test_flags_settle_encoding_and_delimiter(read):
    content = CLEAN.replace("Pay", "Оплата").replace("ü", "u").replace("ë", "e").replace(",", "^")
    with pytest.raises(InputError, match=r"line 3.*--encoding"):
        read(content.encode("cp1251"), delimiter="^")
    assert read(content.encode("cp1251"), delimiter="^", encoding="cp1251").events[1][1] == "Оплата"


@pytest.mark.parametrize(
    ("content", "options", "message"),
    [
        ("", {}, "empty"),
        ('[{"case": 1}]', {}, "this is JSON"),
        (bytes(range(8)) * 9, {}, "not text"),
        (b"\xd0\xcf\x11\xe0 old workbook", {}, "xls workbook"),
        (CLEAN.encode().replace(b"Pay", b"Pay\xe9"), {}, "line 3: the byte 0xe9.*--encoding"),
        (CLEAN.replace("Pay", '"Pay'), {}, "line 3: a quote is not closed"),
        (FORMS["tabs"].replace("2\tPay", '"2"\t"Pay "x""'), {}, "line 3: a quote is not closed"),
        (FORMS["gz"][:-12], {}, "truncated"),
        (zipped(**{"a.csv": CLEAN, "b.csv": "case_id,tier\n1,x"}), {}, "b.csv has.*--case-table"),
        (CLEAN, {"encoding": "hex"}, "unknown encoding 'hex'"),
        (CLEAN, {"delimiter": "::"}, "--delimiter '::'"),
    ],
    ids=range(11),
)
def test_bad_files_are_refused_with_their_cause(read, content, options, message):
    with pytest.raises(InputError, match=message):
        read(content, **options)


@pytest.mark.parametrize("quote", ["", '"'])
def test_field_length_limit(read, quote):
    def log(length):
        return CLEAN.replace("Zoë", quote + "x" * length + quote)

    assert len(read(log(limits.FIELD_CHARACTERS)).events) == 2
    with pytest.raises(InputError, match=r"line 2: .*limit of 1,000,000 characters"):
        read(log(limits.FIELD_CHARACTERS + 1))


@pytest.mark.parametrize(
    ("limit", "value", "content", "message"),
    [
        ("LINE_CHARACTERS", 1000, CLEAN + "," * 2000, "line 4: the line is longer"),
        ("COLUMNS", 3, CLEAN, "4 columns are more than the limit"),
        ("DECOMPRESSED_BYTES", 50, FORMS["gz"], "holds more than the limit"),
        ("RATIO_FREE_BYTES", 0, gzip.compress(bytes(10**6)), "limit of 500 times"),
    ],
    ids=range(4),
)
def test_size_limits(read, monkeypatch, limit, value, content, message):
    monkeypatch.setattr(limits, limit, value)
    with pytest.raises(InputError, match=message):
        read(content)
