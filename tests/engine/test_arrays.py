import os
import shutil
import subprocess
import sys

from poconf_db.engine import arrays


def test_a_cached_kernel_notices_a_change_to_its_callee(tmp_path):
    shutil.copy(arrays.__file__, tmp_path)
    header = "from arrays import kernel\n"
    (tmp_path / "caller.py").write_text(
        f"{header}from callee import inner\n@kernel\ndef outer(): return inner()\nprint(outer())"
    )
    for number in (1, 22):
        (tmp_path / "callee.py").write_text(f"{header}@kernel\ndef inner(): return {number}")
        environment = os.environ | {"NUMBA_CACHE_DIR": str(tmp_path / "cache")}
        printed = subprocess.check_output([sys.executable, tmp_path / "caller.py"], env=environment)
        assert int(printed) == number
    assert list(tmp_path.glob("cache/*/caller.outer*.nbc"))
