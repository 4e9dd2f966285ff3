"""One declaration gives the flag, the keyword and the stored setting."""

import inspect
import json
from dataclasses import asdict

import pytest
import typer

import poconf_db
from poconf_db.cli.main import app
from poconf_db.settings import AnalyzeOptions, Settings

CHOSEN = {
    "tolerance": "2m",
    "overlap": True,
    "date_only": ["a b"],
    "known_order": [["a, b", "c"], "c,d\\,e"],
    "rename": {"x=1": "y"},
    "confidence": 0.9,
}


def test_analyze_takes_every_setting_by_keyword():
    assert AnalyzeOptions.__annotations__.keys() == Settings.declared().keys()
    keywords = inspect.signature(poconf_db.analyze).parameters
    assert keywords.keys() > Settings.declared().keys()
    assert keywords["budget"].default == Settings().budget


def test_a_function_refuses_an_option_that_it_does_not_take():
    with pytest.raises(TypeError, match="budget"):
        poconf_db.profile("log", budget=5)


def test_settings_come_back_from_the_database_and_from_their_flags():
    settings = Settings(**CHOSEN)
    assert settings.known_order == [["a, b", "c"], ["c", "d,e"]]
    assert Settings(**json.loads(json.dumps(asdict(settings)))) == settings
    command = typer.main.get_command(app).commands["analyze"]
    words = ["log", "--model", "model.pnml", *settings.flags(Settings.declared())]
    parsed = command.make_context("analyze", words).params
    assert Settings(**{name: parsed[name] for name in CHOSEN}) == settings
