// A hullcheck adapter. Replace the body of `ring` with a call to your own code, and compile it
// again after each change. Any other task of `hullcheck list tasks` is one more line in `main`.
#include "hullcheck.hpp"

#include <algorithm>
#include <array>
#include <vector>

using Point = std::array<double, 2>;

static bool turns_left(const Point& a, const Point& b, const Point& c) {
  return (b[0] - a[0]) * (c[1] - a[1]) > (b[1] - a[1]) * (c[0] - a[0]);
}

// Points in, and out the corners of their hull in order, as points or as indices.
std::vector<Point> ring(std::vector<Point> points) {
  std::sort(points.begin(), points.end());
  points.erase(std::unique(points.begin(), points.end()), points.end());
  if (points.size() < 3) return points;
  std::vector<Point> corners;
  for (int side = 0; side < 2; side++) {
    std::vector<Point> kept;
    for (const Point& next : points) {
      while (kept.size() >= 2 && !turns_left(kept[kept.size() - 2], kept.back(), next))
        kept.pop_back();
      kept.push_back(next);
    }
    corners.insert(corners.end(), kept.begin(), kept.end() - 1);
    std::reverse(points.begin(), points.end());
  }
  return corners;
}

int main() {
  // With integers this small, the products above are exact. Widen this as your code allows.
  hullcheck::Adapter adapter("monotone-chain", {{"integerBits", 26}, {"orientation", "ccw"}});
  adapter.task("ring", ring);
  return adapter.serve();
}
