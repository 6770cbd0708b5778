// CGAL 5.5.1: `convex_hull_3` gives the wrong ends for points on one line.
// wrong: point 2 at (0, 0, 1) is a vertex of the hull, but the answer does not have it
// This fails while the fault is there: g++ -std=c++17 -O1 cgal-segment.cpp -lgmp -lmpfr && ./a.out

// KERNEL is one of the three kernels included here.
#define KERNEL Exact_predicates_inexact_constructions_kernel
#include <CGAL/Delaunay_triangulation_2.h>
#include <CGAL/Exact_predicates_exact_constructions_kernel.h>
#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>
#include <CGAL/Simple_cartesian.h>
#include <CGAL/Surface_mesh.h>
#include <CGAL/convex_hull_2.h>
#include <CGAL/convex_hull_3.h>

#include <array>
#include <vector>

using K = CGAL::KERNEL;
using Plane = std::vector<std::array<double, 2>>;
using Space = std::vector<std::array<double, 3>>;

// Each coordinate of an answer is one of the input, so `to_double` loses nothing.
static std::array<double, 2> plain(const K::Point_2& p) {
  return {CGAL::to_double(p.x()), CGAL::to_double(p.y())};
}
static std::array<double, 3> plain(const K::Point_3& p) {
  return {CGAL::to_double(p.x()), CGAL::to_double(p.y()), CGAL::to_double(p.z())};
}

Plane ring(const Plane& points) {
  std::vector<K::Point_2> given, hull;
  for (auto [x, y] : points) given.emplace_back(x, y);
  CGAL::convex_hull_2(given.begin(), given.end(), std::back_inserter(hull));
  Plane corners;
  for (const auto& p : hull) corners.push_back(plain(p));
  return corners;
}

struct Mesh {
  Space vertices;
  std::vector<std::vector<int>> faces;
};

Mesh mesh(const Space& points) {
  std::vector<K::Point_3> given;
  for (auto [x, y, z] : points) given.emplace_back(x, y, z);
  CGAL::Surface_mesh<K::Point_3> hull;
  CGAL::convex_hull_3(given.begin(), given.end(), hull);
  Mesh result;
  for (auto v : hull.vertices()) result.vertices.push_back(plain(hull.point(v)));
  for (auto f : hull.faces()) {
    auto& loop = result.faces.emplace_back();
    for (auto v : vertices_around_face(hull.halfedge(f), hull)) loop.push_back(v.idx());
  }
  return result;
}

std::vector<Plane> delaunay(const Plane& points) {
  std::vector<K::Point_2> given;
  for (auto [x, y] : points) given.emplace_back(x, y);
  const CGAL::Delaunay_triangulation_2<K> triangulation(given.begin(), given.end());
  std::vector<Plane> triangles;
  for (auto f : triangulation.finite_face_handles()) {
    auto& triangle = triangles.emplace_back();
    for (int k = 0; k < 3; k++) triangle.push_back(plain(f->vertex(k)->point()));
  }
  return triangles;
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
  decltype(input_of(mesh)) points = {{0, 0, 0}, {0, 0, -1}, {0, 0, 1}};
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
  for (const auto& near : std::vector<std::set<int>>{{1}, {2}})
    assert(std::any_of(corners.begin(), corners.end(), [&](int i) { return near.count(i); }));
  for (int i : corners) assert((std::set<int>{0, 1, 2}.count(i)));
}
