"""The process in which a Python file runs. Its arguments are that file and the names of all tasks.

It speaks the protocol from descriptor 5 and to descriptor 4, so that the file is free to print.
"""

import inspect
import json
import math
import os
import sys
import time
from typing import Callable, Dict

from hullcheck_errors import describe, explain
from hullcheck_load import Unusable, load
from hullcheck_values import decode, is_still, plain, settled


class Work:
    """The counters that a function gets if it has a parameter `work`."""

    def __init__(self) -> None:
        self.totals: Dict[str, float] = {}

    def count(self, name: str, amount: float = 1) -> None:
        self.totals[name] = self.totals.get(name, 0) + amount

    def peak(self, name: str, value: float) -> None:
        self.totals[name] = max(self.totals.get(name, 0), value)


def respond(function: Callable, takes_work: bool, encoded: object) -> dict:
    given, work = decode(encoded), Work()
    try:
        started = time.perf_counter()
        answer = function(given, work=work) if takes_work else function(given)
        if inspect.iscoroutine(answer):
            import asyncio

            answer = asyncio.run(answer)
        answer = settled(answer)
        milliseconds = 1000 * (time.perf_counter() - started)
        return {
            "answer": plain(answer),
            "counters": {str(key): float(n) for key, n in work.totals.items() if math.isfinite(n)},
            "inputChanged": not is_still(given, encoded),
            "milliseconds": milliseconds,
        }
    except BaseException as error:
        return describe(error)


def main() -> None:
    path, *tasks = sys.argv[1:]
    sys.argv[:] = [path]
    os.environ["PYTHONDONTWRITEBYTECODE"] = "1"
    # Exact answers may be longer than Python converts unasked.
    if hasattr(sys, "set_int_max_str_digits"):
        sys.set_int_max_str_digits(0)
    for descriptor in (4, 5):
        os.set_inheritable(descriptor, False)
        if os.name != "nt":
            os.set_blocking(descriptor, True)
    # A narrower code page, as on Windows, would turn a print into a crash.
    for stream in (sys.stdout, sys.stderr):
        stream.reconfigure(encoding="utf-8", errors="backslashreplace")
    requests, responses = open(5, "rb"), open(4, "wb")

    def send(message: dict) -> None:
        responses.write(json.dumps(message, separators=(",", ":")).encode() + b"\n")
        responses.flush()

    try:
        functions, declared = load(path, tasks)
    except Unusable as error:
        sys.exit(str(error))
    except SystemExit:
        sys.exit("it exits when it is imported. Put its script under `if __name__ == '__main__':`")
    except BaseException as error:
        sys.exit(explain(error))
    send({"protocol": 1, "language": "python", "timed": True, "tasks": list(functions), **declared})
    for line in requests:
        request = json.loads(line)
        send({"id": request["id"], **respond(*functions[request["task"]], request["input"])})


if __name__ == "__main__":
    main()
