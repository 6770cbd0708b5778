// KERNEL is one of the three kernels included here.
#include "hullcheck.hpp"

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

int main() {
  const bool is_exact = K::Has_filtered_predicates;
  hullcheck::Adapter adapter("CGAL", {{"arithmetic", is_exact ? "exact" : "float"}});
  adapter.task("ring", ring, {{"orientation", "ccw"}});
  adapter.task("mesh", mesh, {{"orientation", "outward"}});
  adapter.task("delaunay", delaunay, {{"fullDimensional", true}});
  return adapter.serve();
}
