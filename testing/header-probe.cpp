// Functions that use each feature of hullcheck.hpp. They are called, and never judged.
#include "hullcheck.hpp"

#include <cfloat>
#include <cstdint>
#include <list>
#include <set>

using hullcheck::Fields;
using Table = std::vector<std::vector<double>>;

struct Loud {
  Loud() { std::cout << "before main" << std::endl; }
} loud;

struct Vec3 {
  float x, y, z;
};

struct Mesh {
  std::vector<Vec3> vertices;
  std::list<std::array<std::size_t, 1>> faces;
};

struct Third {};
std::ostream& operator<<(std::ostream& out, Third) { return out << "1/3"; }

Mesh mesh(const std::vector<Vec3>& points) { return {points, {{0}}}; }

Fields shapes() {
  return {{"reals", std::make_tuple(0.1f, 1 + 0x1p-60L, DBL_MAX, NAN, -HUGE_VAL)},
          {"integers", std::make_tuple(INT64_MIN, UINT64_MAX, std::int8_t{-7}, 0u)},
          {"pairs", std::set<std::pair<int, int>>{{3, 4}, {1, 2}}},
          {"flags", std::vector<bool>{true, false}},
          {"printed", Third{}}};
}

// The first coordinate chooses what happens.
Fields volume(Table& points) {
  switch (static_cast<int>(points[0][0])) {
    case 0: return shapes();
    case 1: throw std::invalid_argument("it is \"flat\"\n\\");
    case 2: return {{"beyond", points.at(9)}};
    case 3: throw 3;
    case 4: points.pop_back(); return {};
    case 5: std::printf("last words"); std::abort();
    default:
      std::cout << "{a";
      std::printf("b");
      return {{"read", std::cin.get()}};
  }
}

int main() {
  return hullcheck::Adapter("probe", {{"maxRows", 9}})
      .task("ring", [](std::vector<std::array<double, 2>> p) { return p; }, {{"orientation", "cw"}})
      .task("mesh", mesh)
      .task("extreme", [](const std::vector<std::pair<short, short>>& p) { return p; })
      .task("boundary", [](const auto& points) { return points; })
      .task("volume", volume)
      .task("facets", [](const hullcheck::Representation& given) { return given; })
      .task("vertices", [](const hullcheck::RepresentationOf<double>& given) { return given.rows; })
      .task("arrangement", [](const Table& rows) { return rows; })
      .task("completeness", [](const hullcheck::Question& given) {
        return given["facets"].as<std::vector<std::vector<int>>>().size() == 2;
      })
      .serve();
}
