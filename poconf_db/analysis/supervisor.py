"""The program behind `LocalWorkers`: loads the kernels once, then runs crews of workers.

Each line of standard input is an order, in JSON, and its end is the order to stop. That also holds
when the parent is killed. Each line of output is a notice, or a last error, for the parent.
"""

import gc
import json
import logging
import os
import queue
import signal
import sys
import threading
import time
from typing import Any, NoReturn

from poconf_db.errors import PoconfError

ERROR_PREFIX = "Error: "
# The time for handing batches back, should the database not answer.
GRACE_SECONDS = 3
# The exit status after an order to serve all analyses until none is unfinished.
IDLE_STATUS = 64


def main() -> NoReturn:
    logging.basicConfig(stream=sys.stdout, format="%(message)s")
    logging.getLogger("poconf_db").setLevel(logging.INFO)
    logging.raiseExceptions = False
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    orders: queue.SimpleQueue[dict[str, Any]] = queue.SimpleQueue()
    threading.Thread(target=_read_orders, args=(orders,), daemon=True).start()
    status = 0
    try:
        _serve(orders)
    except KeyboardInterrupt:
        pass
    except Exception as error:
        from poconf_db.store.failures import reason

        status = 1
        logging.error(
            "%s%s", ERROR_PREFIX, error if isinstance(error, PoconfError) else reason(error)
        )
    # Nothing is left to flush, and tearing down numba takes longer than many an analysis.
    os._exit(status)


def _serve(orders: queue.SimpleQueue[dict[str, Any]]) -> None:
    # Loading makes many objects and no garbage.
    gc.disable()
    from poconf_db.analysis.batches import warm_up
    from poconf_db.analysis.compiling import notice_of_compiling
    from poconf_db.analysis.crew import Crew

    with notice_of_compiling():
        warm_up()
        # A collection in a worker would touch, and so copy, every page that the fork shares.
        gc.freeze()
        gc.enable()
        # Until here there was nothing to hand back, so SIGTERM could just end the process.
        signal.signal(signal.SIGTERM, _interrupt_once)
        while True:
            order = orders.get()
            crew = Crew(order["url"], order["count"], order["analysis_id"])
            crew.serve(until_idle=order["until_idle"])
            if order["analysis_id"] is None:
                os._exit(IDLE_STATUS)


def _interrupt_once(*_: object) -> NoReturn:
    signal.signal(signal.SIGTERM, signal.SIG_IGN)
    raise KeyboardInterrupt


def _read_orders(orders: queue.SimpleQueue[dict[str, Any]]) -> NoReturn:
    # Not sys.stdin: a forked worker closes that, and would wait for the lock this thread holds.
    with open(os.dup(0), "rb", buffering=0) as lines:
        for line in lines:
            orders.put(json.loads(line))
    os.kill(os.getpid(), signal.SIGTERM)
    time.sleep(GRACE_SECONDS)
    os._exit(0)


if __name__ == "__main__":
    main()
