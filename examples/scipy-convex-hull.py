#!/usr/bin/python3
import numpy as np
from scipy.spatial import ConvexHull

name = "scipy-convex-hull"
domain = {
    # Qhull refuses flat input.
    "minDimension": 2,
    "fullDimensional": True,
    "bounded": True,
    "arithmetic": "float",
    "byTask": {"ring": {"orientation": "ccw"}},
}


def ring(points):
    return ConvexHull(points).vertices


def extreme(points):
    return ConvexHull(points).vertices


# These are no `mesh`, since scipy does not orient them.
def boundary(points):
    return ConvexHull(points).simplices


def volume(points):
    return ConvexHull(points).volume


# scipy has a.x + b <= 0, once for each simplex of a facet.
def facets(given):
    return -np.roll(np.unique(ConvexHull(np.array(given["rows"])[:, 1:]).equations, axis=0), 1, 1)
