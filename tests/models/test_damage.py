"""A damaged model gives a net or our own error."""

import random
import re
from collections import Counter

import pytest

from poconf_db.errors import InputError
from poconf_db.models.compile import compile_net
from tests.models.test_bpmn import DIAGRAMS, pools
from tests.support.model_files import bpmn, flow, ptml, random_tree
from tests.support.nets import random_net, write_pnml

ROUNDS = 300
_ODD = ["", " ", "0", "-1", "1e9", "9" * 30, "true", "é", "&#0;", "p0", "a:b"]


def damaged(text, rng):
    """Most changes keep the XML well formed, so that they reach the reader behind the parser."""
    for _ in range(rng.randint(1, 3)):
        pattern = rng.choice(
            [
                r'(?<==")[^"]*',
                r'(?<=Ref=")[^"]*|(?<=Id=")[^"]*|(?<=source=")[^"]*|(?<=target=")[^"]*',
                r"(?<=<text>)[^<]*",
                r' \w+="[^"]*"',
                r"<\w+[^<>]*/>|<(\w+)[^<>/]*>[^<]*</\1>",
                r"(?<=<)\w+(?=[^<>]*/>)",
            ]
        )
        if found := list(re.finditer(pattern, text)):
            spot, other = rng.choice(found), rng.choice(found)[0]
            new = rng.choice([other, other, other, "", spot[0] * 2, rng.choice(_ODD)])
            text = text[: spot.start()] + new + text[spot.end() :]
    data = text.encode()
    if rng.random() < 0.1:
        at = rng.randrange(len(data))
        data = data[:at] + rng.randbytes(rng.randint(0, 3)) + rng.choice([b"", data[at:]])
    return data


@pytest.mark.parametrize("kind", ["pnml", "bpmn", "ptml"])
def test_damaged_models(read, tmp_path, kind):
    rng = random.Random(kind)
    diagrams = [bpmn(process) for process, _ in DIAGRAMS.values()]
    diagrams += [pools(flow("start>A>B"), flow("start2>C>end"), messages="A>start2 C>B")] * 5
    sample = {
        "pnml": lambda: write_pnml(random_net(rng), tmp_path / "net.pnml").read_text(),
        "bpmn": lambda: rng.choice(diagrams),
        "ptml": lambda: ptml(random_tree(rng, rng.randint(1, 6))),
    }[kind]
    outcomes = Counter()
    for _ in range(ROUNDS):
        try:
            compile_net(read(damaged(sample(), rng)))
            outcomes["read"] += 1
        except InputError:
            outcomes["refused"] += 1
    assert min(outcomes["read"], outcomes["refused"]) > ROUNDS / 10
