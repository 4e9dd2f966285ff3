"""Reads a model from a file of any supported format, or from pm4py's objects."""

import os
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

from poconf_db.errors import InputError
from poconf_db.models.bpmn.diagram import Diagram
from poconf_db.models.bpmn.pools import read_bpmn
from poconf_db.models.labels import clean_label, silence_labels
from poconf_db.models.markup import read_xml
from poconf_db.models.net import Net
from poconf_db.models.objects import read_objects
from poconf_db.models.pnml import read_pnml
from poconf_db.models.ptml import read_ptml

# A path, or pm4py's (net, initial marking, final marking).
ModelSource = str | os.PathLike[str] | tuple[Any, Any, Any]

# By the tag of the root.
_READERS = {"pnml": read_pnml, "net": read_pnml, "definitions": read_bpmn, "ptml": read_ptml}


@dataclass(frozen=True)
class Model:
    name: str
    net: Net
    milestones: Sequence[str] = ()  # The names of a diagram's events and gateways.
    discovered_from: str | None = None  # The mark of the log, if `discover` wrote the file.


def read_model(source: ModelSource, *, silent: Sequence[str] = ()) -> Model:
    """Read a model, and make the steps whose label is in `silent` silent."""
    labels = [silent] if isinstance(silent, str) else silent
    is_file = isinstance(source, str | os.PathLike)
    try:
        model = _from_file(source) if is_file else _from_objects(source)
        return replace(model, net=silence_labels(model.net, labels))
    except InputError as error:
        # The readers name the place in the model, and leave naming the model to this one spot.
        raise InputError(
            f"Cannot use the model{f' {source}' if is_file else ''}: {error}"
        ) from None


def _from_file(source: Any) -> Model:
    path = Path(os.path.expanduser(source))
    root = read_xml(path)
    if root.tag not in _READERS:
        raise InputError(
            f"it is an XML file of the kind <{root.tag[:40]}>. Give a PNML, BPMN 2.0 or PTML file."
        )
    name = Path(path.name.removesuffix(".gz")).stem
    net = _READERS[root.tag](root)
    milestones = map(clean_label, Diagram(root).milestones() if root.tag == "definitions" else ())
    marks = (tag.get("log") for tag in root.iterfind("net/toolspecific[@tool='poconf-db']"))
    return Model(name.encode(errors="replace").decode(), net, sorted(milestones), next(marks, None))


def _from_objects(source: Any) -> Model:
    match source:
        case (net, Mapping() | None as initial, Mapping() | None as final) if hasattr(net, "arcs"):
            return Model(str(net.name or "model"), read_objects(net, initial or {}, final or {}))
    raise InputError(
        f"it is a {type(source).__name__}. Pass a path or pm4py's (net, initial marking, final "
        "marking), which pm4py.convert_to_petri_net gives for other kinds of model."
    )
