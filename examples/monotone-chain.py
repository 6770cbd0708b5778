"""A hullcheck adapter. Replace the body of `ring` with a call to your own code.

Any other task of `hullcheck list tasks` is a function of that name, too.
"""

name = "monotone-chain"
# With integers this small, the products below are exact. Widen this as your code allows.
domain = {"integerBits": 26, "orientation": "ccw"}


def chain(points: list) -> list:
    kept = []
    for x, y in points:
        while len(kept) >= 2:
            (ax, ay), (bx, by) = kept[-2:]
            if (bx - ax) * (y - ay) > (by - ay) * (x - ax):
                break
            kept.pop()
        kept.append((x, y))
    return kept[:-1]


def ring(points: list) -> list:
    """Points [x, y] in, and out the corners of their hull in order, as points or as indices."""
    ordered = sorted(set(map(tuple, points)))
    return chain(ordered) + chain(ordered[::-1]) or ordered
