"""An exception as its author would see it, and whether it was meant."""

import dis
import os
import platform
import sys
import traceback

HOST_FOLDER = os.path.dirname(__file__)
# A report keeps the end of a trace, from which a long message would push the frames.
LONGEST_PART = 1200

ACCIDENTS = (
    ArithmeticError,
    AttributeError,
    ImportError,
    LookupError,
    MemoryError,
    NameError,
    RecursionError,
    StopIteration,
    SystemExit,
    TypeError,
)


def is_accident(error: BaseException) -> bool:
    """A ValueError is meant if a `raise` made it, and not if `min` got an empty list."""
    if isinstance(error, ACCIDENTS) or isinstance(error.__cause__, StopIteration):
        return True
    if type(error).__module__ != "builtins" or isinstance(error, RuntimeError):
        return False
    last = error.__traceback__
    while last.tb_next:
        last = last.tb_next
    code = last.tb_frame.f_code
    # Cython adds frames that have no instructions to look at.
    if code.co_filename.endswith(".pyx"):
        return False
    return code.co_code[last.tb_lasti] != dis.opmap["RAISE_VARARGS"]


def is_ours(filename: str) -> bool:
    importing = filename.startswith("<frozen importlib") or "importlib" in filename.split(os.sep)
    return importing or os.path.dirname(filename) == HOST_FOLDER


def explain(error: BaseException) -> str:
    """The traceback from the first frame of the user's own."""
    first = error.__traceback__
    while first and is_ours(first.tb_frame.f_code.co_filename):
        first = first.tb_next
    parts = traceback.format_exception(type(error), error, first)
    text = "".join(p if len(p) <= LONGEST_PART else f"{p[:LONGEST_PART]}...\n" for p in parts)
    if isinstance(error, ImportError):
        text += (
            f"This ran with {sys.executable} (Python {platform.python_version()}). To choose "
            "another interpreter, set PYTHON to its path, activate its virtual environment, or "
            "name it in a first line such as #!/usr/bin/python3"
        )
    return text.rstrip()


def describe(error: BaseException) -> dict:
    """The fields of the response to a call that raised this."""
    try:
        lines = str(error).strip().splitlines()
    except Exception:
        lines = []
    return {
        "error": ": ".join([type(error).__name__, *lines[:1]]),
        "trace": explain(error),
        "accident": is_accident(error),
    }
