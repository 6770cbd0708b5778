#include "hullcheck.hpp"

#include <boost/geometry.hpp>

#include <array>
#include <vector>

namespace bg = boost::geometry;
using Point = bg::model::point<double, 2, bg::cs::cartesian>;

std::vector<std::array<double, 2>> ring(const std::vector<std::array<double, 2>>& points) {
  bg::model::multi_point<Point> given;
  for (auto [x, y] : points) given.emplace_back(x, y);
  bg::model::ring<Point> hull;
  bg::convex_hull(given, hull);
  std::vector<std::array<double, 2>> corners;
  for (const Point& p : hull) corners.push_back({p.get<0>(), p.get<1>()});
  return corners;
}

int main() {
  return hullcheck::Adapter("Boost.Geometry", {{"orientation", "cw"}}).task("ring", ring).serve();
}
