"""Times the worklist of road_fines with its rules, beside a plain export of the same rows.

python -m benchmarks.worklist
"""

import time
from pathlib import Path
from tempfile import TemporaryDirectory

import poconf_db
from benchmarks.datasets import data_folder, scratch_database, store_log
from benchmarks.processes import POCONF_DB, measure
from poconf_db.cli.output import print_table
from tests.support.servers import rows

FIRST_PAGE = """
    SELECT * FROM poconf.latest_exceptions WHERE check_name = 'Sent in time'
    ORDER BY probability DESC, case_id LIMIT 100
"""


def main() -> None:
    with scratch_database() as database, TemporaryDirectory() as folder:
        store_log("road_fines", database)
        rules = data_folder() / "rules" / "road_fines.csv"
        poconf_db.analyze("road_fines", rules=rules, database=database)
        start = time.perf_counter()
        rows(database.url, FIRST_PAGE)
        table: list[tuple] = [("first page of one rule", time.perf_counter() - start, None)]
        export = "export", "latest", "--what", "exceptions", "-o"
        workpaper = Path(folder, "workpaper.xlsx")
        for name, command in {
            "exceptions": ("exceptions", "latest"),
            "the rows as Parquet": (*export, Path(folder, "rows.parquet")),
            "workpaper": (*export, workpaper),
            "reading it back": ("review", "road_fines", "--from", workpaper),
        }.items():
            run = measure(POCONF_DB, *command, "--database", database.url)
            table.append((name, run.seconds, round(run.megabytes)))
        ((count,),) = rows(database.url, "SELECT count(*) FROM poconf.latest_exceptions")
    print(f"{count:,} exceptions")
    print_table(("", "seconds", "MB"), table)


if __name__ == "__main__":
    main()
