"""A hullcheck adapter that speaks the JSON-lines protocol. Replace `facets` with your own code.

Run it with: hullcheck check --process 'python3 adapter.py'
Standard output carries only the protocol, so print to standard error when debugging.
"""

import json
import sys
from fractions import Fraction
from itertools import combinations

Row = list[Fraction]


def dot(u: Row, v: Row) -> Fraction:
    return sum((a * b for a, b in zip(u, v)), Fraction(0))


def normals(rows: tuple[Row, ...], size: int) -> list[Row]:
    """A basis of the vectors that are orthogonal to all rows."""
    basis = [[Fraction(i == j) for j in range(size)] for i in range(size)]
    for row in rows:
        pivot = next((v for v in basis if dot(v, row)), None)
        if pivot is not None:
            basis.remove(pivot)
            factors = [dot(v, row) / dot(pivot, row) for v in basis]
            basis = [[x - f * p for x, p in zip(v, pivot)] for v, f in zip(basis, factors)]
    return basis


def facets(points: list[Row], dimension: int) -> list[Row]:
    """From rows [1, x1, ..., xd] to rows [b, a1, ..., ad], which mean b + a.x >= 0."""
    found = {}
    for chosen in combinations(points, dimension):
        normal, *others = normals(chosen, dimension + 1)
        for side in [] if others else [normal, [-x for x in normal]]:
            if all(dot(side, point) >= 0 for point in points):
                found[tuple(dot(side, point) == 0 for point in points)] = side
    return list(found.values())


def send(message: dict) -> None:
    print(json.dumps(message), flush=True)


def main() -> None:
    domain = {"bounded": True, "fullDimensional": True, "maxDimension": 3, "maxRows": 12}
    send({"protocol": 1, "name": "python-brute-force", "tasks": ["facets"], "domain": domain})
    for line in sys.stdin:
        request = json.loads(line)
        given = request["input"]
        rows = facets([[Fraction(x) for x in row] for row in given["rows"]], given["dimension"])
        send({"id": request["id"], "answer": {"rows": [[str(x) for x in row] for row in rows]}})


if __name__ == "__main__":
    main()
