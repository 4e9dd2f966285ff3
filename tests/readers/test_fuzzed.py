"""Small cases for the fuzzer's targets, and a check that those can tell a fault."""

import pytest

from poconf_db.readers.xes import plain
from tests.fuzz.seeds import SEEDS
from tests.fuzz.targets import OPTIONS, TARGETS


@pytest.mark.parametrize("name", TARGETS)
def test_each_seed_whole_and_cut_gives_a_result_or_a_refusal(tmp_path, name):
    for seed in SEEDS[name]:
        for size in len(seed), len(seed) - 1, len(seed) // 2:
            TARGETS[name](seed[:size], tmp_path / "input")


def test_a_difference_between_the_xes_paths_is_a_fault(tmp_path, monkeypatch):
    monkeypatch.setattr(plain, "unescape", lambda text: text)
    with pytest.raises(AssertionError, match="a &amp; b"):
        for padding in range(len(OPTIONS)):
            TARGETS["xes"](SEEDS["xes"][0] + b" " * padding, tmp_path / "input")
