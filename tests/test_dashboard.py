"""The dashboard's files agree with each other and with the views. Superset itself is not run."""

import json
from pathlib import Path

import yaml

from tests.support.claims import analyze_claims, claim_by_site, write_claims
from tests.support.servers import rows

FOLDER = Path(__file__).parents[1] / "dashboard"


def documents(kind):
    found = (yaml.safe_load(path.read_text()) for path in (FOLDER / kind).rglob("*.yaml"))
    return {document["uuid"]: document for document in found}


def column_names(dataset):
    return {column["column_name"] for column in dataset["columns"]}


def test_every_column_and_metric_can_be_selected_from_its_view(cli, database_url, tmp_path):
    (rules := tmp_path / "rules.csv").write_text("activity,rule\nApprove,required\n")
    log = write_claims(tmp_path / "claims.csv", claim_by_site, 200)
    analyze_claims(log, database_url, rules=rules)
    cli("causes", "latest")
    datasets = documents("datasets").values()
    assert len(datasets) == 6
    for dataset in datasets:
        view = f"{dataset['schema']}.{dataset['table_name']}"
        for column in dataset["columns"]:
            query = f"SELECT pg_typeof({column.get('expression', column['column_name'])})::text"
            assert set(rows(database_url, f"{query} FROM {view}")) == {(column["type"].lower(),)}
        for metric in dataset["metrics"]:
            assert rows(database_url, f"SELECT {metric['expression']} FROM {view}")[0][0] >= 0


def test_charts_and_the_filters_use_only_what_their_datasets_have():
    datasets, charts = documents("datasets"), documents("charts")
    (dashboard,) = documents("dashboards").values()
    log_filter, check_filter = dashboard["metadata"]["native_filter_configuration"]
    (target,) = check_filter["targets"]
    assert target["column"]["name"] in column_names(datasets[target["datasetUuid"]])
    parts = [part for name, part in dashboard["position"].items() if name.startswith("CHART")]
    assert {part["meta"]["uuid"] for part in parts} == charts.keys()
    for chart in charts.values():
        dataset, given = datasets[chart["dataset_uuid"]], chart["params"]
        used = {
            log_filter["targets"][0]["column"]["name"],
            *(given[key] for key in ("x_axis", "metric") if key in given),
            *given.get("metrics", ()),
            *given.get("all_columns", ()),
            *given.get("groupby", ()),
            *(json.loads(order)[0] for order in given.get("order_by_cols", ())),
            *(condition["subject"] for condition in given.get("adhoc_filters", ())),
        }
        assert used <= column_names(dataset) | {m["metric_name"] for m in dataset["metrics"]}
        # Else Superset would take a value in the log for markup.
        assert chart["viz_type"] != "table" or given["allow_render_html"] is False
