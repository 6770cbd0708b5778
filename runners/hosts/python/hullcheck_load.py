"""Imports the user's file, and finds what it offers."""

import ast
import difflib
import importlib
import importlib.util
import inspect
import symtable
import sys
from pathlib import Path
from types import ModuleType
from typing import Callable, Dict, List, Optional, Set, Tuple

from hullcheck_values import plain

# By task: the function, and whether it takes `work`.
Functions = Dict[str, Tuple[Callable, bool]]


class Unusable(Exception):
    """The file runs, but offers nothing to test."""


def import_file(path: Path, tree: ast.AST) -> ModuleType:
    """As `python FILE` would find its imports, or `python -m` if they are relative."""
    root = path.parent
    while (root / "__init__.py").exists() and root != root.parent:
        root = root.parent
    is_relative = any(isinstance(node, ast.ImportFrom) and node.level for node in ast.walk(tree))
    if is_relative and root != path.parent:
        sys.path[:1] = [str(root), str(path.parent)]
        parts = path.relative_to(root).with_suffix("").parts
        return importlib.import_module(".".join(part for part in parts if part != "__init__"))
    sys.path[0] = str(path.parent)
    if root != path.parent:
        sys.path.append(str(root))
    name = path.stem.replace(".", "_")
    if name in sys.modules:
        name = f"checked_{name}"
    spec = importlib.util.spec_from_file_location(name, str(path))
    # Dataclasses and pickle look a module up by its name.
    module = sys.modules[name] = importlib.util.module_from_spec(spec)
    spec.loader.exec_module(module)
    return module


def own_names(source: str, tree: ast.AST) -> Set[str]:
    """The names that the file chose: by `def`, by assignment, or by `import ... as`."""
    symbols = symtable.symtable(source, "", "exec").get_symbols()
    renamed = {node.asname for node in ast.walk(tree) if isinstance(node, ast.alias)}
    return {symbol.get_name() for symbol in symbols if symbol.is_assigned()} | renamed


def takes_work(function: Callable) -> Optional[bool]:
    """None if it cannot be called with a question at all."""
    try:
        signature = inspect.signature(function)
    except (TypeError, ValueError):
        # Compiled functions need not tell.
        return False
    extra = {"work": None} if "work" in list(signature.parameters)[1:] else {}
    try:
        signature.bind(None, **extra)
    except TypeError:
        return None
    return bool(extra)


def offered(module: ModuleType, own: Set[str], tasks: List[str]) -> Tuple[Functions, List[str]]:
    """The functions to test, and a remark on each that only has the name of a task."""
    names = vars(module)
    found = [task for task in tasks if callable(names.get(task))]
    listed = [task for task in found if task in names.get("__all__", ())]
    remarks, functions = [], {}
    for task in listed or found:
        work = takes_work(names[task])
        if work is None:
            remarks.append(f"{task} is not tested, since it cannot be called with one argument")
        else:
            functions[task] = (names[task], work)
    # A file that only imports its functions means them. Beside its own, they are its tools.
    if not listed and own & set(functions):
        for task in [task for task in functions if task not in own]:
            del functions[task]
            remarks.append(
                f"{task} is not tested, since it is only imported. List the tasks in __all__ to choose"
            )
    return functions, remarks + misspelt(names, own, tasks)


def misspelt(names: dict, own: Set[str], tasks: List[str]) -> List[str]:
    """A remark on each function of the file's own whose name is nearly that of a task it lacks."""
    lacking = [task for task in tasks if task not in names]
    return [
        f'"{name}" is not tested, since it is no task. Did you mean "{task}"?'
        for name in sorted(own - {None})
        if inspect.isroutine(names.get(name)) and name not in tasks and not name.startswith("_")
        for task in difflib.get_close_matches(name.lower(), lacking, 1, 0.82)
    ]


def load(file: str, tasks: List[str]) -> Tuple[Functions, dict]:
    """The functions, and the fields of the handshake that the file decides."""
    path = Path(file)
    data = path.read_bytes()
    tree = compile(data, file, "exec", ast.PyCF_ONLY_AST)
    module = import_file(path, tree)
    own = own_names(importlib.util.decode_source(data), tree)
    functions, remarks = offered(module, own, tasks)
    if not functions:
        wanted = f"it must define at least one of the functions {', '.join(tasks)}"
        raise Unusable("\n".join([*remarks, wanted]))
    name, domain = vars(module).get("name"), vars(module).get("domain")
    return functions, {
        "name": name if "name" in own and isinstance(name, str) and name else path.stem,
        "domain": None if callable(domain) or inspect.ismodule(domain) else plain(domain),
        "remarks": remarks,
    }
