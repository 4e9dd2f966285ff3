import pandas as pd
import pytest

from poconf_db.errors import InputError
from poconf_db.readers.costs import read_costs
from tests.support.ingesting import write_workbook

COSTS = {"Prüfen": [5, 1], "NA": [0, 100]}
HEADER = "activity,log_move,model_move\n"


@pytest.mark.parametrize(
    "content",
    [
        f"{HEADER}Prüfen,5,\nNA,0,100\n".encode(),
        "Kosten\r\rModel Move;Activity;Log Move;Note\r;Prüfen;5,0;x\r100; NA ;0;\r".encode(
            "cp1252"
        ),
        f"{HEADER}Pru\u0308fen,5\n,,\nNA,0,100\nNA,0,100".replace(",", "\t").encode("utf-16"),
    ],
)
def test_any_dialect(tmp_path, content):
    (tmp_path / "costs").write_bytes(content)
    assert read_costs(tmp_path / "costs") == COSTS


def test_typed_tables_and_mappings(tmp_path):
    rows = [HEADER.strip().split(","), ["Prüfen", 5, None], ["NA", 0, 100]]
    frame = pd.DataFrame(rows[1:], columns=rows[0])
    frame.to_parquet(tmp_path / "costs.parquet")
    workbook = write_workbook(tmp_path / "costs.xlsx", notes=[["Read me"]], costs=rows)
    mapping = {"Prüfen": {"log_move": 5}, "NA": (0, 100)}
    for source in frame, frame.set_index("activity"), tmp_path / "costs.parquet", workbook, mapping:
        assert read_costs(source) == COSTS


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (f"{HEADER}A,1,1\nB,101,1", "line 3, column 'log_move': '101' is no cost"),
        (f"{HEADER}A,1,-1", "column 'model_move': '-1'"),
        (f"{HEADER}A,1.5,1", "'1.5' is no cost"),
        (f"{HEADER}A,1,1\nA,2,1", "line 3: 'A' is listed twice"),
        (f"{HEADER},1,1", "the activity is empty"),
        (f"{HEADER}A,B,1,1", "may lack its quotes"),
        ("activity,cost\nA,1", "no columns named log_move"),
        ("", "the file is empty. Give the path of one table"),
    ],
)
def test_refusals(tmp_path, content, message):
    (tmp_path / "costs").write_text(content)
    with pytest.raises(InputError, match=f"--costs: .*{message}"):
        read_costs(tmp_path / "costs")


@pytest.mark.parametrize("source", [{"A": 3}, {"A": "12"}, {"A": (True, 1)}, {"A": {"log": 1}}, 7])
def test_other_objects_are_refused(source):
    with pytest.raises(InputError):
        read_costs(source)
