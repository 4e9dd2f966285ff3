"""Compiled models, kept under the hash of their net as JSON and numpy arrays."""

import hashlib
import io
import json
from dataclasses import asdict
from typing import Any, NamedTuple

import numpy as np
from sqlalchemy import Connection, select
from sqlalchemy.dialects.postgresql import insert

from poconf_db.errors import DatabaseError
from poconf_db.models.automaton import Automaton
from poconf_db.models.net import Net, Tokens, Transition
from poconf_db.store.tables import model


class StoredModel(NamedTuple):
    model_hash: str
    net: Net
    automaton: Automaton | None  # None where the net is too large or unbounded.
    shortest_run: int


def hash_net(net: Net) -> str:
    return hashlib.sha256(json.dumps(asdict(net), sort_keys=True).encode()).hexdigest()


def find_model(connection: Connection, model_hash: str) -> StoredModel | None:
    row = connection.execute(select(model).where(model.c.model_hash == model_hash)).one_or_none()
    if row is None:
        return None
    automaton = None if row.automaton is None else _unpack(row.automaton)
    return StoredModel(model_hash, _net(row.net), automaton, row.shortest_run)


def load_model(connection: Connection, model_hash: str) -> StoredModel:
    stored = find_model(connection, model_hash)
    if stored is None:
        raise DatabaseError(f"The database has no model {model_hash}. Run the analysis again.")
    return stored


def save_model(connection: Connection, stored: StoredModel) -> None:
    """Insert the model unless it is there. Waits for a transaction that is inserting it too."""
    row = insert(model).values(
        model_hash=stored.model_hash,
        net=asdict(stored.net),
        automaton=None if stored.automaton is None else _pack(stored.automaton),
        shortest_run=stored.shortest_run,
    )
    connection.execute(row.on_conflict_do_nothing())


def _pack(automaton: Automaton) -> bytes:
    buffer = io.BytesIO()
    np.savez_compressed(buffer, **automaton._asdict())
    return buffer.getvalue()


def _unpack(data: bytes) -> Automaton:
    with np.load(io.BytesIO(data), allow_pickle=False) as arrays:
        return Automaton(*(arrays[name] for name in Automaton._fields))


def _net(document: dict[str, Any]) -> Net:
    def tokens(pairs: list[list[int]]) -> Tokens:
        return tuple((place, count) for place, count in pairs)

    return Net(
        tuple(document["places"]),
        tuple(
            Transition(t["label"], tokens(t["consumes"]), tokens(t["produces"]))
            for t in document["transitions"]
        ),
        tokens(document["initial"]),
        tuple(map(tokens, document["finals"])),
    )
