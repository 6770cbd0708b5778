#!/usr/bin/python3
from shapely.geometry import MultiPoint

name = "shapely"
# The hull of flat input is a point or a line, which has no exterior.
domain = {"minDimension": 2, "maxDimension": 2, "fullDimensional": True, "orientation": "cw"}


def ring(points):
    return MultiPoint(points).convex_hull.exterior.coords


def volume(points):
    return MultiPoint(points).convex_hull.area
