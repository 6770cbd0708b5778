# 4ti2 1.6.9: In 64 bits it overflows without a message.
# wrong: the point (-1839981025/36200606951747, 42895/36200606951747) (answer row 3) violates the
# inequality 1 + 96163 x1 >= 0 (input row 3): the left side is -140737488355328/36200606951747
# This fails while the fault is there: /usr/bin/python3 4ti2-overflow.py

# PRECISION is what the option -p is given. With SLACKS the system has equations only, and without
# it the inequalities are named in a file of relations.
PRECISION = "64"
SLACKS = True
import subprocess
import tempfile
from pathlib import Path


def qsolve(**matrices):
    """The rays and the lines of a cone."""
    with tempfile.TemporaryDirectory() as folder:
        for suffix, rows in matrices.items():
            lines = [" ".join(map(str, line)) for line in [[len(rows), len(rows[0])], *rows]]
            Path(folder, f"cone.{suffix}").write_text("\n".join(lines) + "\n")
        command = ["4ti2-qsolve", "-q", "-p", PRECISION, "cone"]
        run = subprocess.run(command, cwd=folder, capture_output=True, text=True)
        if run.returncode != 0:
            raise RuntimeError(f"4ti2-qsolve ended with status {run.returncode}: {run.stderr.strip()}")
        files = [Path(folder, f"cone.{suffix}") for suffix in ("qhom", "qfree")]
        texts = [file.read_text() if file.exists() else "" for file in files]
        return [[[int(x) for x in line.split()] for line in text.splitlines()[1:]] for text in texts]


def vertices(polyhedron):
    rows, size = polyhedron["rows"], polyhedron["dimension"] + 1
    loose = [i for i in range(len(rows)) if i not in polyhedron["linearity"]]
    signs = [1] + [0] * (size - 1)
    if SLACKS:
        matrix = [row + [-int(i == k) for k in loose] for i, row in enumerate(rows)]
        rays, lines = qsolve(mat=matrix, sign=[signs + [1] * len(loose)])
    else:
        relations = [">" if i in loose else "=" for i in range(len(rows))]
        rays, lines = qsolve(mat=rows, sign=[signs], rel=[relations])
    # The polyhedron is the slice of the cone at which the first coordinate is 1.
    if all(ray[0] == 0 for ray in rays):
        return []
    return {"rows": [row[:size] for row in lines + rays], "linearity": list(range(len(lines)))}


from fractions import Fraction

def test_vertices():
    given = {
        "kind": "H",
        "dimension": 2,
        "linearity": [],
        "rows": [[0, 1, 42895], [1, -131072, 0], [1, 96163, 0]]
    }
    given["rows"] = [list(map(Fraction, row)) for row in given["rows"]]
    answer = vertices(given)
    fields = answer if isinstance(answer, dict) else {"rows": getattr(answer, "rows", answer)}
    rows = [list(map(Fraction, row)) for row in fields["rows"]]
    linear = list(fields.get("linearity", getattr(answer, "linearity", [])))
    # A row is known by its signs on these, and is marked with = if it is linear.
    probes = [[1, 0, 0], [0, 1, 42895], [1, -131072, 0], [1, 96163, 0]]
    values = [[sum(x * y for x, y in zip(row, probe)) for probe in probes] for row in rows]
    found = ["=" * (i in linear) + "".join("0+-"[(v > 0) - (v < 0)] for v in own) for i, own in enumerate(values)]
    assert sorted(found) == ["+0+0", "+00+", "0+00"]

if __name__ == "__main__":
    test_vertices()
