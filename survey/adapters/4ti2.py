# PRECISION is what the option -p is given. With SLACKS the system has equations only, and without
# it the inequalities are named in a file of relations.
import subprocess
import tempfile
from pathlib import Path

name = "4ti2"
domain = {"integerBits": 32, "minRows": 1}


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
