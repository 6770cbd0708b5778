#!/usr/bin/python3
from scipy.spatial import ConvexHull

name = "scipy-convex-hull"
# Qhull refuses flat input. In the plane, scipy lists the vertices counterclockwise.
domain = {"minDimension": 2, "fullDimensional": True, "byTask": {"ring": {"orientation": "ccw"}}}


def ring(points):
    return ConvexHull(points).vertices


def extreme(points):
    return ConvexHull(points).vertices


# These are no `mesh`, since scipy does not orient them.
def boundary(points):
    return ConvexHull(points).simplices


def volume(points):
    return ConvexHull(points).volume
