"""Questions from JSON, and answers to JSON, with no digit lost. No library is imported for it."""

import operator
from collections.abc import Iterator, Mapping, MutableSequence
from fractions import Fraction
from typing import Union

MOST_SAFE_INTEGER = 2**53 - 1


def decode(question: object) -> object:
    """A list is points. Anything else has its exact numbers under the key "rows"."""
    if isinstance(question, list):
        return [[float(x) for x in point] for point in question]
    return with_fractions(question)


def with_fractions(value: object, is_rows: bool = False) -> object:
    if isinstance(value, dict):
        return {key: with_fractions(entry, key == "rows") for key, entry in value.items()}
    if isinstance(value, list):
        return [with_fractions(item, is_rows) for item in value]
    return Fraction(value) if is_rows else value


def is_still(given: object, question: object) -> bool:
    try:
        return given == decode(question)
    except Exception:
        # It was changed into something that cannot even be compared.
        return False


def settled(answer: object) -> object:
    """The answer with its generators read out, which is part of the function's work."""
    if isinstance(answer, dict):
        return {key: settled(entry) for key, entry in answer.items()}
    if isinstance(answer, Iterator):
        return [snapshot(item) for item in answer]
    return answer


def snapshot(item: object) -> object:
    """A generator may fill the same buffer again for its next item."""
    if hasattr(item, "tolist"):
        return item.tolist()
    return list(item) if isinstance(item, (MutableSequence, Iterator)) else item


def quotient(top: int, bottom: int = 1) -> Union[int, str]:
    if bottom != 1:
        return f"{top}/{bottom}"
    return top if abs(top) <= MOST_SAFE_INTEGER else str(top)


def plain(value: object) -> object:
    """Data that JSON carries. What has no such form is named, for the task to complain about."""
    if value is None or isinstance(value, (bool, str)):
        return value
    if isinstance(value, int):
        return quotient(int(value))
    if hasattr(value, "as_integer_ratio"):
        try:
            return quotient(*map(int, value.as_integer_ratio()))
        except OverflowError:
            return "Infinity" if value > 0 else "-Infinity"
        except ValueError:
            return "NaN"
    if isinstance(value, Mapping):
        return {str(key): plain(entry) for key, entry in value.items()}
    if type(value) in (list, tuple):
        return [plain(item) for item in value]
    return plain_object(value)


def plain_object(value: object) -> object:
    # Iterating over a table of pandas would give the names of its columns.
    if hasattr(value, "to_numpy"):
        return plain(value.to_numpy())
    if hasattr(value, "tolist"):
        listed = value.tolist()
        if type(listed) is not type(value):
            return plain(listed)
    if hasattr(value, "__geo_interface__"):
        return plain_geometry(value.__geo_interface__)
    if has(value, "numerator", "denominator"):
        return quotient(int(value.numerator), int(value.denominator))
    if has(value, "vertices", "faces"):
        return plain({"vertices": value.vertices, "faces": value.faces})
    if hasattr(value, "_asdict") and hasattr(value, "rows"):
        return plain(value._asdict())
    if hasattr(value, "__iter__") or has(value, "__len__", "__getitem__"):
        return [plain(item) for item in value]
    if hasattr(value, "__index__"):
        return quotient(operator.index(value))
    if has(value, "x", "y"):
        return [plain(getattr(value, axis)) for axis in "xyz" if hasattr(value, axis)]
    if hasattr(value, "__dataclass_fields__"):
        return plain({key: getattr(value, key) for key in value.__dataclass_fields__})
    return f"<{type(value).__name__} object>"


def plain_geometry(geometry: dict) -> object:
    """The coordinates of a shape, as shapely has them. A polygon with no hole is its ring."""
    kind, coordinates = geometry.get("type"), geometry.get("coordinates")
    if kind == "Polygon" and len(coordinates) == 1:
        return plain(coordinates[0])
    if kind == "GeometryCollection":
        return [plain_geometry(part) for part in geometry["geometries"]]
    return f"<{kind} object>" if coordinates is None else plain(coordinates)


def has(value: object, *names: str) -> bool:
    return all(hasattr(value, name) for name in names)
