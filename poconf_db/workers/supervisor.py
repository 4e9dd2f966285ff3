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

ERROR_PREFIX = "Error: "
# The time for handing batches back, should the database not answer.
GRACE_SECONDS = 3
# The exit status after an order to serve all analyses until none is unfinished.
IDLE_STATUS = 64


_Orders = queue.SimpleQueue[dict[str, Any] | None]


def main() -> NoReturn:
    logging.basicConfig(stream=sys.stdout, format="%(message)s")
    logging.getLogger("poconf_db").setLevel(logging.INFO)
    logging.raiseExceptions = False
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    orders = _Orders()
    threading.Thread(target=_read_orders, args=(orders,), daemon=True).start()
    try:
        status = _serve(orders)
    except Exception as error:
        from poconf_db.store.database.failures import reason

        status = 1
        logging.error("%s%s", ERROR_PREFIX, reason(error))
    # Nothing is left to flush, and tearing down numba takes longer than many an analysis.
    os._exit(status)


def _serve(orders: _Orders) -> int:
    # Loading makes many objects and no garbage.
    gc.disable()
    from multiprocessing import Pipe

    from poconf_db.engine.warming import warm_up
    from poconf_db.workers.compiling import notice_of_compiling
    from poconf_db.workers.crew import Crew

    stop, stopper = Pipe(duplex=False)

    def ask_to_stop(*_signal: object) -> None:
        orders.put(None)
        stopper.send_bytes(b"")

    with notice_of_compiling():
        warm_up()
        # A collection in a worker would touch, and so copy, every page that the fork shares.
        gc.freeze()
        gc.enable()
        # Until here there was nothing to hand back, so SIGTERM could just end the process.
        signal.signal(signal.SIGTERM, ask_to_stop)
        while order := orders.get():
            crew = Crew(order["url"], order["count"], order["analysis_id"])
            crew.serve(stop, until_idle=order["until_idle"])
            if order["analysis_id"] is None and not stop.poll():
                return IDLE_STATUS
    return 0


def _read_orders(orders: _Orders) -> NoReturn:
    # Not sys.stdin: a forked worker closes that, and would wait for the lock this thread holds.
    with open(os.dup(0), "rb", buffering=0) as lines:
        for line in lines:
            orders.put(json.loads(line))
    os.kill(os.getpid(), signal.SIGTERM)
    time.sleep(GRACE_SECONDS)
    os._exit(0)


if __name__ == "__main__":
    main()
