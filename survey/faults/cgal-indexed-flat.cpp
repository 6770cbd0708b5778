// CGAL 5.5.1: The indexed triangle set of coplanar points has an index out of range.
// crash: a face is {1, 2, 3}, but there are only 3 vertices
// This fails while the fault is there: g++ -std=c++17 -O1 cgal-indexed-flat.cpp -lgmp -lmpfr && ./a.out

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

#undef NDEBUG
#include <cassert>
#include <algorithm>
#include <cmath>
#include <set>
#include <type_traits>
#include <vector>

template <class R, class P> std::decay_t<P> input_of(R (*)(P));
template <class P> auto place(const P& p, int) -> decltype(p[0], std::vector<double>()) { return {double(p[0]), double(p[1]), double(p[2])}; }
template <class P> std::vector<double> place(const P& p, long) { const auto& [x, y, z] = p; return {double(x), double(y), double(z)}; }
static double apart(const std::vector<double>& p, const std::vector<double>& q) {
  double length = 0;
  for (std::size_t j = 0; j < p.size(); j++) length = std::hypot(length, p[j] - q[j]);
  return length;
}

int main() {
  decltype(input_of(mesh)) points = {{0, 0, 0}, {1, 0, 0}, {0, 0, 1}};
  std::vector<std::vector<double>> places;
  for (const auto& p : points) places.push_back(place(p, 0));
  const auto answer = mesh(points);
  const double allowed = 0;
  const auto name = [&](const std::vector<double>& p) {
    for (int i = 0; i < int(places.size()); i++) if (apart(p, places[i]) <= allowed) return i;
    return -1;
  };
  std::vector<std::vector<double>> found;
  for (const auto& p : answer.vertices) found.push_back(place(p, 0));
  const auto own = [&](std::size_t i) { return name(found.at(i)); };
  std::vector<std::vector<int>> cells;
  for (const auto& cell : answer.faces) {
    cells.emplace_back();
    for (const auto& p : cell) cells.back().push_back(own(p));
  }
  if (cells.empty()) for (const auto& p : found) cells.push_back({name(p)});
  std::set<int> corners;
  for (const auto& cell : cells) corners.insert(cell.begin(), cell.end());
  for (const auto& near : std::vector<std::set<int>>{{0}, {1}, {2}})
    assert(std::any_of(corners.begin(), corners.end(), [&](int i) { return near.count(i); }));
  for (int i : corners) assert((std::set<int>{0, 1, 2}.count(i)));
}
