// CGAL 5.5.1: The indexed triangle set is computed with rounded planes.
// wrong: face 4 on the points [4, 1, 3] cuts through the hull: the point (143, 251.77809512166667,
// 29245419577.9377) on it is inside
// This fails while the fault is there: g++ -std=c++17 -O1 cgal-indexed-rounding.cpp -lgmp -lmpfr && ./a.out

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
static double det(const std::vector<std::vector<double>>& m) {
  double sum = m.empty();
  for (std::size_t j = 0; j < m.size(); j++) {
    std::vector<std::vector<double>> rest(m.begin() + 1, m.end());
    for (auto& row : rest) row.erase(row.begin() + j);
    sum += (j % 2 ? -1 : 1) * m[0][j] * det(rest);
  }
  return sum;
}

int main() {
  decltype(input_of(mesh)) points = {
    {0, -9, -9}, {0, 295.71010274183, 21873757119.3707},
    {-128, 944.365594373829, 60616277170.9093},
    {29, 735.477111845659, 56755122843.6362},
    {400, -275.852929222489, 9107378770.8062}
  };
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
  std::set<int> corners;
  for (const auto& cell : cells) corners.insert(cell.begin(), cell.end());
  for (const auto& near : std::vector<std::set<int>>{{0}, {1}, {2}, {3}, {4}})
    assert(std::any_of(corners.begin(), corners.end(), [&](int i) { return near.count(i); }));
  for (int i : corners) assert((std::set<int>{0, 1, 2, 3, 4}.count(i)));
  const auto cone = [&](const std::vector<double>& apex, const std::vector<int>& base) {
    std::vector<std::vector<double>> m;
    for (int i : base) m.push_back(places.at(i));
    for (auto& row : m) for (std::size_t j = 0; j < row.size(); j++) row[j] -= apex[j];
    return det(m) / 6;
  };
  const std::vector<double> middle = {60.2, 338.13997594776583, 29670507179.144485};
  double size = 0;
  for (const auto& cell : cells) for (std::size_t k = 2; k < cell.size(); k++) size += cone(middle, {cell[0], cell[k - 1], cell[k]});
  assert(std::abs(size - 35677775732161) <= 4.1e+5);
  assert(std::count_if(cells.begin(), cells.end(), [](const auto& cell) {  // else a cell cuts through the hull
    const std::set<int> own(cell.begin(), cell.end());
    return own == std::set<int>{1, 3, 4};
  }) <= 0);
}
