"""Remembers the number of each case id, in little memory."""

from collections.abc import Collection
from itertools import repeat
from typing import NamedTuple

import numpy as np

# A dict needs over 100 bytes a case. Past this many, they are packed into 20 bytes each.
UNPACKED_CASES = 500_000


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
        numbers = np.fromiter(map(self._recent.get, case_ids, repeat(0)), np.int64)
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


def with_room(by_case: np.ndarray, case_count: int) -> np.ndarray:
    """An array that is indexed by case number, grown with zeros if it has to be."""
    is_full = len(by_case) <= case_count
    return np.pad(by_case, (0, case_count * 5 // 4 + 1 - len(by_case))) if is_full else by_case
