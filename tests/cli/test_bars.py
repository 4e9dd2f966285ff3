import io
import logging

import numba

from poconf_db.cli.bars import progress_bar
from poconf_db.workers.kernel_notice import notice_of_compiling


class Terminal(io.StringIO):
    def isatty(self):
        return True


def compile_kernels(count):
    with notice_of_compiling():
        for _ in range(count):

            def nothing():
                return 0

            nothing.__module__ = "poconf_db.engine"
            numba.njit(nothing)()


def test_a_terminal_shows_the_kernels_being_compiled(monkeypatch):
    monkeypatch.setattr("sys.stderr", screen := Terminal())
    monkeypatch.setenv("TERM", "xterm")
    with progress_bar():
        compile_kernels(2)
    assert "Compiling kernels" in screen.getvalue() and "2/?" in screen.getvalue()


def test_elsewhere_compiling_gets_one_notice(caplog, capsys):
    with caplog.at_level(logging.INFO, "poconf_db"), progress_bar():
        compile_kernels(2)
    [notice] = caplog.messages
    assert notice.startswith("Compiling the kernels") and capsys.readouterr().err == ""
