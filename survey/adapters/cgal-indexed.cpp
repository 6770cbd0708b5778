#include "hullcheck.hpp"

#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>
#include <CGAL/convex_hull_3.h>

#include <algorithm>
#include <array>
#include <stdexcept>
#include <string>
#include <vector>

using Point = CGAL::Exact_predicates_inexact_constructions_kernel::Point_3;

struct Mesh {
  std::vector<std::array<double, 3>> vertices;
  std::vector<std::array<int, 3>> faces;
};

Mesh mesh(const std::vector<std::array<double, 3>>& points) {
  std::vector<Point> given, vertices;
  for (auto [x, y, z] : points) given.emplace_back(x, y, z);
  Mesh hull;
  CGAL::convex_hull_3(given.begin(), given.end(), vertices, hull.faces);
  for (const Point& p : vertices) hull.vertices.push_back({p.x(), p.y(), p.z()});
  for (auto [i, j, k] : hull.faces)
    if (std::max({i, j, k}) >= int(vertices.size()))
      throw std::out_of_range("a face is {" + std::to_string(i) + ", " + std::to_string(j) + ", " +
                              std::to_string(k) + "}, but there are only " +
                              std::to_string(vertices.size()) + " vertices");
  return hull;
}

int main() {
  hullcheck::Adapter adapter("CGAL", {{"arithmetic", "exact"}, {"orientation", "outward"}});
  return adapter.task("mesh", mesh).serve();
}
