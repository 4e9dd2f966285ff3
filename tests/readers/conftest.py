from collections.abc import Callable
from functools import partial
from pathlib import Path

import pytest

from tests.support import ingesting


@pytest.fixture
def read(tmp_path: Path) -> Callable[..., ingesting.Log]:
    """Reads the given content as a log file."""
    return partial(ingesting.read, tmp_path / "log")
