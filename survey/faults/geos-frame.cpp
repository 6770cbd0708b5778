// GEOS 3.11.1: The Delaunay triangulation lacks thin triangles at the boundary.
// wrong: the site 0 at (1, 0) is left out: it is a corner of no cell
// This fails while the fault is there: g++ -std=c++17 -O1 geos-frame.cpp -lgeos_c && ./a.out

#include <geos_c.h>

#include <array>
#include <cstdarg>
#include <cstdio>
#include <memory>
#include <stdexcept>
#include <vector>

using Points = std::vector<std::array<double, 2>>;
using Geometry = std::unique_ptr<GEOSGeometry, void (*)(GEOSGeometry*)>;

static char last_error[500];

static void keep_error(const char* format, ...) {
  va_list values;
  va_start(values, format);
  std::vsnprintf(last_error, sizeof last_error, format, values);
  va_end(values);
}

static Geometry owned(GEOSGeometry* geometry) {
  if (!geometry) throw std::runtime_error(last_error);
  return {geometry, GEOSGeom_destroy};
}

static Geometry multipoint(const Points& points) {
  initGEOS(nullptr, keep_error);
  std::vector<GEOSGeometry*> parts;
  for (auto [x, y] : points) parts.push_back(GEOSGeom_createPointFromXY(x, y));
  return owned(GEOSGeom_createCollection(GEOS_MULTIPOINT, parts.data(), parts.size()));
}

// Of a point, a line, or the outside of a polygon without its closing point.
static Points corners(const GEOSGeometry* shape) {
  const bool is_polygon = GEOSGeomTypeId(shape) == GEOS_POLYGON;
  const auto* sequence = GEOSGeom_getCoordSeq(is_polygon ? GEOSGetExteriorRing(shape) : shape);
  unsigned size = 0;
  GEOSCoordSeq_getSize(sequence, &size);
  Points points(size - is_polygon);
  for (unsigned i = 0; i < points.size(); i++)
    GEOSCoordSeq_getXY(sequence, i, &points[i][0], &points[i][1]);
  return points;
}

Points ring(const Points& points) {
  return corners(owned(GEOSConvexHull(multipoint(points).get())).get());
}

std::vector<Points> delaunay(const Points& points) {
  const Geometry all = owned(GEOSDelaunayTriangulation(multipoint(points).get(), 0, 0));
  std::vector<Points> triangles;
  for (int i = 0; i < GEOSGetNumGeometries(all.get()); i++)
    triangles.push_back(corners(GEOSGetGeometryN(all.get(), i)));
  return triangles;
}

#undef NDEBUG
#include <cassert>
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
  decltype(input_of(delaunay)) points = {{1, 0}, {0.99, -3}, {1, 1}};
  std::vector<std::vector<double>> places;
  for (const auto& p : points) places.push_back(place(p, 0));
  const auto answer = delaunay(points);
  const double allowed = 0.0000042;
  const auto name = [&](const std::vector<double>& p) {
    for (int i = 0; i < int(places.size()); i++) if (apart(p, places[i]) <= allowed) return i;
    return -1;
  };
  std::vector<std::vector<int>> cells;
  for (const auto& cell : answer) {
    cells.emplace_back();
    for (const auto& p : cell) cells.back().push_back(name(place(p, 0)));
  }
  std::set<int> corners;
  for (const auto& cell : cells) corners.insert(cell.begin(), cell.end());
  assert((std::multiset<int>(corners.begin(), corners.end()) == std::multiset<int>{0, 1, 2}));
  const auto cone = [&](const std::vector<double>& apex, const std::vector<int>& base) {
    std::vector<std::vector<double>> m;
    for (int i : base) m.push_back(places.at(i));
    for (auto& row : m) for (std::size_t j = 0; j < row.size(); j++) row[j] -= apex[j];
    return det(m) / 2;
  };
  double size = 0;
  for (const auto& cell : cells) size += std::abs(cone(places.at(cell.at(0)), {cell.at(1), cell.at(2)}));
  assert(std::abs(size - 0.005) <= 1.4e-4);
}
