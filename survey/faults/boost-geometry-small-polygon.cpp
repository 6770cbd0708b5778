// Boost.Geometry 1.74.0: It loses corners of a very small polygon.
// wrong: point 1 at (0, 6e-8) is a vertex, but it is outside the hull of the answer, where the
// nearest point is (0, 0). The error is 6e-8, where 6e-14 is allowed
// This fails while the fault is there: g++ -std=c++17 -O1 boost-geometry-small-polygon.cpp && ./a.out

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

#undef NDEBUG
#include <cassert>
#include <algorithm>
#include <cmath>
#include <set>
#include <type_traits>
#include <vector>

template <class R, class P> std::decay_t<P> input_of(R (*)(P));
template <class P> auto place(const P& p, int) -> decltype(p[0], std::vector<double>()) { return {double(p[0]), double(p[1])}; }
template <class P> std::vector<double> place(const P& p, long) { const auto& [x, y] = p; return {double(x), double(y)}; }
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
  decltype(input_of(ring)) points = {{0, 0}, {0, 6e-8}, {2e-9, 0}};
  std::vector<std::vector<double>> places;
  for (const auto& p : points) places.push_back(place(p, 0));
  const auto answer = ring(points);
  const double allowed = 6.4e-14;
  const auto name = [&](const std::vector<double>& p) {
    for (int i = 0; i < int(places.size()); i++) if (apart(p, places[i]) <= allowed) return i;
    return -1;
  };
  std::vector<std::vector<double>> found;
  for (const auto& p : answer) found.push_back(place(p, 0));
  std::vector<int> corners;
  for (const auto& p : found) corners.push_back(name(p));
  if (corners.size() > 1 && corners.front() == corners.back()) corners.pop_back();
  for (const auto& near : std::vector<std::set<int>>{{0}, {1}, {2}})
    assert(std::any_of(corners.begin(), corners.end(), [&](int i) { return near.count(i); }));
  for (int i : corners) assert((std::set<int>{0, 1, 2}.count(i)));
  std::vector<std::vector<int>> cells;
  for (std::size_t k = 0; k < corners.size(); k++) cells.push_back({corners[k], corners[(k + 1) % corners.size()]});
  const auto cone = [&](const std::vector<double>& apex, const std::vector<int>& base) {
    std::vector<std::vector<double>> m;
    for (int i : base) m.push_back(places.at(i));
    for (auto& row : m) for (std::size_t j = 0; j < row.size(); j++) row[j] -= apex[j];
    return det(m) / 2;
  };
  const std::vector<double> middle = {6.666666666666666e-10, 1.9999999999999997e-8};
  double size = 0;
  for (const auto& cell : cells) size += cone(middle, cell);
  assert(std::abs(size + 6e-17) <= 3.4e-20);
}
