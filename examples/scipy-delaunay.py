#!/usr/bin/python3
from scipy.spatial import Delaunay, Voronoi

name = "scipy-delaunay"
# Qhull refuses flat input.
domain = {"minDimension": 2, "fullDimensional": True}


def delaunay(points):
    return Delaunay(points).simplices


def voronoi(points):
    return Voronoi(points).vertices
