"""Remembers the number of each case id, in little memory."""

from collections.abc import Collection
from typing import NamedTuple

import numpy as np

# A dict needs over 100 bytes a case. Past this many, they are packed into 20 bytes each.
UNPACKED_CASES = 600_000


class _Packed(NamedTuple):
    """Sorted by `hashes`. With `checks` that is 128 bits, too many for two ids to share."""

    hashes: np.ndarray
    checks: np.ndarray
    numbers: np.ndarray


class CaseNumbers:
    def __init__(self) -> None:
        self._recent: dict[str, int] = {}
        self._packed: list[_Packed] = []

    def find(self, case_ids: list[str]) -> np.ndarray:
        """Each id's number, or 0."""
        numbers = np.array([self._recent.get(each, 0) for each in case_ids], np.int64)
        if self._packed:
            hashes, checks = _fingerprints(case_ids)
            for packed in self._packed:
                places = np.searchsorted(packed.hashes, hashes) % len(packed.hashes)
                is_found = (packed.hashes[places] == hashes) & (packed.checks[places] == checks)
                numbers[is_found] = packed.numbers[places[is_found]]
        return numbers

    def add(self, case_ids: list[str], numbers: np.ndarray) -> None:
        self._recent.update(zip(case_ids, numbers.tolist(), strict=True))
        if len(self._recent) > UNPACKED_CASES:
            hashes, checks = _fingerprints(self._recent)
            order = np.argsort(hashes)
            numbers = np.fromiter(self._recent.values(), np.int32)
            self._packed.append(_Packed(hashes[order], checks[order], numbers[order]))
            self._recent.clear()


def _fingerprints(case_ids: Collection[str]) -> tuple[np.ndarray, np.ndarray]:
    checks = [hash(each + "\n") for each in case_ids]
    return np.fromiter(map(hash, case_ids), np.int64), np.array(checks, np.int64)
