#include "hullcheck.hpp"

#include <ppl.hh>

#include <algorithm>
#include <string>
#include <vector>

namespace ppl = Parma_Polyhedra_Library;
using hullcheck::Representation;

// A row times the least positive number that makes it whole.
struct Row {
  mpz_class first;
  ppl::Linear_Expression rest;
  bool is_linear;
};

static std::vector<Row> rows_of(const Representation& input) {
  std::vector<Row> rows;
  for (const auto& texts : input.rows) {
    const std::vector<mpq_class> numbers(texts.begin(), texts.end());
    mpz_class scale = 1;
    for (const mpq_class& x : numbers) scale = lcm(scale, x.get_den());
    Row row{mpz_class(numbers[0] * scale), {}, false};
    for (int j = 0; j < input.dimension; j++)
      row.rest += mpz_class(numbers[j + 1] * scale) * ppl::Variable(j);
    row.is_linear = std::count(input.linearity.begin(), input.linearity.end(), rows.size()) > 0;
    rows.push_back(row);
  }
  return rows;
}

template <class Item>
static void add(Representation& to, const mpz_class& first, const Item& item, bool is_linear) {
  if (is_linear) to.linearity.push_back(to.rows.size());
  auto& row = to.rows.emplace_back(1, first.get_str());
  for (int j = 0; j < to.dimension; j++)
    row.push_back(item.coefficient(ppl::Variable(j)).get_str());
}

Representation facets(const Representation& input) {
  ppl::Generator_System generators;
  bool has_point = false;
  for (const auto& [first, rest, is_linear] : rows_of(input)) {
    has_point |= first != 0;
    if (first != 0) generators.insert(ppl::point(rest, first));
    else if (!rest.is_zero()) generators.insert(is_linear ? ppl::line(rest) : ppl::ray(rest));
  }
  // PPL needs the apex of a cone spelt out.
  if (!has_point && !input.rows.empty()) generators.insert(ppl::point());
  ppl::C_Polyhedron polyhedron(input.dimension, ppl::EMPTY);
  polyhedron.add_generators(generators);
  Representation answer{"H", input.dimension};
  for (const auto& c : polyhedron.minimized_constraints())
    add(answer, c.inhomogeneous_term(), c, c.is_equality());
  return answer;
}

Representation vertices(const Representation& input) {
  ppl::C_Polyhedron polyhedron(input.dimension);
  for (const auto& [first, rest, is_linear] : rows_of(input))
    polyhedron.add_constraint(is_linear ? first + rest == 0 : first + rest >= 0);
  Representation answer{"V", input.dimension};
  for (const auto& g : polyhedron.minimized_generators())
    add(answer, g.is_point() ? g.divisor() : 0, g, g.is_line());
  return answer;
}

int main() {
  // PPL makes the processor round upwards, which only its floating-point classes need.
  ppl::restore_pre_PPL_rounding();
  return hullcheck::Adapter("PPL").task("facets", facets).task("vertices", vertices).serve();
}
