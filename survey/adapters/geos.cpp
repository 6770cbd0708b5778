#include "hullcheck.hpp"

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

int main() {
  hullcheck::Adapter adapter("GEOS");
  adapter.task("ring", ring);
  adapter.task("delaunay", delaunay, {{"fullDimensional", true}});
  return adapter.serve();
}
