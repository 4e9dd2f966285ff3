"""Discovers a model with pm4py's inductive miner."""

from collections import Counter
from typing import Any

from pm4py.algo.discovery.inductive.dtypes.im_ds import IMDataStructureUVCL
from pm4py.algo.discovery.inductive.variants.im import IMUVCL
from pm4py.algo.discovery.inductive.variants.imf import IMFUVCL
from pm4py.convert import convert_to_petri_net
from pm4py.objects.process_tree.utils.generic import fold

from poconf_db.models.net import Net
from poconf_db.models.objects import read_objects


def mine(orders: Counter[tuple[str, ...]], noise: float) -> Net:
    """`orders` counts the cases of each activity sequence. Equal counts give equal nets."""
    # The miner picks from sets. Python orders a set of texts anew in each process, so it gets
    # numbers, from 1 because it takes a false label for none.
    names = dict(enumerate(sorted({name for order in orders for name in order}), 1))
    numbers = {name: number for number, name in names.items()}
    log = Counter({tuple(map(numbers.get, order)): orders[order] for order in sorted(orders)})
    parameters = {"noise_threshold": noise}
    miner = IMFUVCL(parameters) if noise else IMUVCL(parameters)
    tree = miner.apply(IMDataStructureUVCL(log), parameters)
    _name_leaves(tree, names)
    return read_objects(*convert_to_petri_net(fold(tree)))


def _name_leaves(tree: Any, names: dict[int, str]) -> None:
    if tree.label is not None:
        tree.label = names[tree.label]
    for child in tree.children:
        _name_leaves(child, names)
