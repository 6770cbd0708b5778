# scipy 1.10.1: `Voronoi` lists a vertex at (-10.101, -10.101, -10.101).
# wrong: the point 6 of the answer, (-10.101, -10.101, -10.101) is away from the nearest vertex
# (-12.857142857142858, -5, 0.2857142857142857). The error is 11.9, where 1.91e-5 is allowed
# This fails while the fault is there: /usr/bin/python3 scipy-infinity.py

from scipy.spatial import Delaunay, Voronoi

# Qhull refuses flat input.


def delaunay(points):
    return Delaunay(points).simplices


def voronoi(points):
    return Voronoi(points).vertices


import math

def test_voronoi():
    points = [
        [1.0, -2.0, 0.0], [-4.0, 6.0, -1.0], [1.0, 0.0, 4.0], [0.0, 0.0, -3.0],
        [1.0, -8.0, 0.0], [-4.0, 9.0, 1.0], [0.0, 3.0, 4.0]
    ]
    answer = voronoi(points)
    allowed = 0.00002
    def numbers(x):  # of lists, arrays, points or shapely's shapes, in order
        x = getattr(x, "__geo_interface__", x)
        x = x.get("coordinates", x) if isinstance(x, dict) else x
        if isinstance(x, dict) or hasattr(x, "x"):
            x = [x[a] if isinstance(x, dict) else getattr(x, a) for a in "xyz"]
        return [n for item in x for n in numbers(item)] if hasattr(x, "__iter__") and type(x) is not str else [x]
    in_groups = lambda flat, n: [flat[i : i + n] for i in range(0, len(flat), n)]
    found = in_groups(numbers(answer), 3)
    radii = [[math.dist(p, centre) for p in points] for centre in found]
    circles = [{i for i, r in enumerate(own) if r <= min(own) * (1 + 1e-13) + 4 * allowed} for own in radii]
    assert all(len(on) >= 4 for on in circles), "a point is no centre of 4 sites"
    for sites in [
        [1, 3, 5, 6], [0, 2, 3, 6], [0, 1, 3, 6], [0, 1, 2, 6], [0, 1, 3, 4],
        [0, 1, 2, 4], [1, 4, 5, 6], [1, 2, 4, 6]
    ]:
        assert any(on >= set(sites) for on in circles), f"no centre for {sites}"

if __name__ == "__main__":
    test_voronoi()
