// Lets hullcheck call C++ functions. It needs C++17, and is under the MIT licence.
//
//   hullcheck::Adapter adapter("mine", {{"fullDimensional", true}});
//   adapter.task("ring", ring);
//   return adapter.serve();
//
// Then run `hullcheck check --process ./program`. The manual is docs/languages.md in the package.
#pragma once

#include <fcntl.h>
#ifdef _WIN32
#include <io.h>
#else
#include <unistd.h>
#endif

#include <algorithm>
#include <array>
#include <chrono>
#include <cmath>
#include <cstdio>
#include <functional>
#include <iostream>
#include <limits>
#include <map>
#include <optional>
#include <sstream>
#include <stdexcept>
#include <string>
#include <string_view>
#include <tuple>
#include <type_traits>
#include <typeinfo>
#include <variant>
#include <vector>

namespace hullcheck {

// As `std::string`, a number is an integer or "p/q". A `double` suits floating-point code.
template <class Number>
struct RepresentationOf {
  std::string kind;
  int dimension = 0;
  std::vector<std::vector<Number>> rows;
  std::vector<int> linearity;
};
using Representation = RepresentationOf<std::string>;

// A question that does not fit the type of the function's parameter.
struct Mismatch : std::logic_error {
  using std::logic_error::logic_error;
};

// Any question, to be taken apart: `question["keep"].as<std::vector<int>>()`.
struct Question {
  std::string key, text;
  std::vector<Question> items;

  const Question& operator[](std::string_view wanted) const {
    for (const Question& item : items)
      if (item.key == wanted) return item;
    throw Mismatch("the question has no field \"" + std::string(wanted) + "\"");
  }
  template <class T>
  T as() const;
};

// A name and any value, for a domain or for an answer with fields.
struct Field {
  template <class T>
  Field(std::string_view name, const T& value);
  std::string json;
};

// An answer with fields: `hullcheck::Fields{{"vertices", corners}, {"faces", loops}}`.
struct Fields {
  Fields(std::initializer_list<Field> fields = {}) {
    for (const Field& field : fields) add(field);
  }
  void add(const Field& field) { json += (json.empty() ? "" : ",") + field.json; }
  std::string json;
};

namespace detail {

template <template <class> class Use, class T, class = void>
inline constexpr bool can = false;
template <template <class> class Use, class T>
inline constexpr bool can<Use, T, std::void_t<Use<T>>> = true;

template <class T> using Range = decltype(std::begin(std::declval<const T&>()));
template <class T> using Grows = decltype(std::declval<T&>().emplace_back());
template <class T> using Tuple = decltype(std::tuple_size<T>::value);
template <class T> using HasXY = decltype(std::declval<T&>().x, std::declval<T&>().y, 0);
template <class T> using HasZ = decltype(std::declval<T&>().z);
template <class T> using HasRows = decltype(std::declval<T&>().rows[0], T::linearity);
template <class T> using HasFaces = decltype(std::declval<T&>().vertices, T::faces);
template <class T> using Prints = decltype(std::cout << std::declval<const T&>());
template <class T> using Signature = decltype(std::function{std::declval<T>()});

template <class Point>
auto coordinates(Point& p) {
  if constexpr (can<HasZ, Point>) return std::tie(p.x, p.y, p.z);
  else if constexpr (can<HasXY, Point>) return std::tie(p.x, p.y);
  else return std::apply([](auto&... x) { return std::tie(x...); }, p);
}

// Requests hold no white space and no escapes.
inline Question parse(const char*& at) {
  Question value;
  if (*at == '[' || *at == '{') {
    const bool has_keys = *at++ == '{';
    while (*at && *at != ']' && *at != '}') {
      std::string key = has_keys ? parse(at).text : "";
      if (*at == ':') at++;
      value.items.push_back(parse(at));
      value.items.back().key = std::move(key);
      if (*at == ',') at++;
    }
    if (*at) at++;
    return value;
  }
  const bool is_quoted = *at == '"';
  const std::string_view ends = is_quoted ? "\"" : ",]}";
  for (at += is_quoted; *at && ends.find(*at) == ends.npos; at++) value.text += *at;
  if (is_quoted && *at) at++;
  return value;
}

// These streams ignore the program's locale, which may have a decimal comma.
inline std::stringstream stream(const std::string& text = "") {
  std::stringstream result(text);
  result.imbue(std::locale::classic());
  return result;
}

template <class T>
T read_number(const std::string& text) {
  // A decimal stands for a double. The parts of a fraction may be beyond the range of one.
  double value = 0;
  long double top = 0, bottom = 1;
  char slash;
  const bool is_fraction = text.find('/') != text.npos;
  if (is_fraction) stream(text) >> top >> slash >> bottom;
  else stream(text) >> value;
  if (is_fraction) value = static_cast<double>(top / bottom);
  const bool fits = value >= static_cast<double>(std::numeric_limits<T>::lowest()) &&
                    value <= static_cast<double>((std::numeric_limits<T>::max)());
  if (text.empty() || !fits || static_cast<double>(static_cast<T>(value)) != value)
    throw Mismatch("the function's type of number cannot hold " + (text.empty() ? "a list" : text));
  return static_cast<T>(value);
}

template <class T>
void read(const Question& from, T& into) {
  if constexpr (std::is_same_v<T, Question>) into = from;
  else if constexpr (std::is_same_v<T, std::string>) into = from.text;
  else if constexpr (std::is_arithmetic_v<T>) into = read_number<T>(from.text);
  else if constexpr (can<HasRows, T>) {
    read(from["kind"], into.kind);
    read(from["dimension"], into.dimension);
    read(from["rows"], into.rows);
    read(from["linearity"], into.linearity);
  } else if constexpr (can<Grows, T>) {
    if (!from.items.empty() && !from.items[0].key.empty())
      throw Mismatch("this task is given a hullcheck::Representation or Question, not a list");
    for (const Question& item : from.items) read(item, into.emplace_back());
  } else {
    std::apply([&](auto&... x) {
      if (from.items.size() != sizeof...(x))
        throw Mismatch("the function's type of point has another dimension");
      std::size_t i = 0;
      (read(from.items[i++], x), ...);
    }, coordinates(into));
  }
}

inline std::string quote(std::string_view text) {
  std::string json = "\"";
  for (const unsigned char c : text) {
    char escaped[8];
    if (c >= ' ' && c != '"' && c != '\\') json += static_cast<char>(c);
    else json.append(escaped, static_cast<std::size_t>(std::snprintf(escaped, 8, "\\u%04x", c)));
  }
  return json + '"';
}

// A binary fraction has a finite decimal expansion, and all of it is written.
template <class T>
std::string write_real(T value) {
  if (std::isnan(value)) return "\"NaN\"";
  if (std::isinf(value)) return value > 0 ? "\"Infinity\"" : "\"-Infinity\"";
  int exponent = 0;
  std::frexp(value, &exponent);
  std::stringstream out = stream();
  out.precision(std::numeric_limits<T>::digits + std::abs(exponent));
  out << value;
  return quote(out.str());
}

template <class T>
std::string write_integer(T value) {
  std::string digits;
  for (T rest = value; rest != 0 || digits.empty(); rest = static_cast<T>(rest / 10))
    digits.insert(digits.begin(), static_cast<char>('0' + std::abs(static_cast<int>(rest % 10))));
  if (value != 0 && !(value > 0)) digits.insert(digits.begin(), '-');
  return digits.size() < 16 ? digits : quote(digits);
}

template <class T>
std::string write(const T& value) {
  if constexpr (std::is_same_v<T, Fields>) return '{' + value.json + '}';
  else if constexpr (std::is_same_v<T, bool>) return value ? "true" : "false";
  else if constexpr (std::is_floating_point_v<T>) return write_real(value);
  else if constexpr (std::is_convertible_v<const T&, std::string_view>) return quote(value);
  else if constexpr (can<HasRows, T>)
    return write(Fields{{"rows", value.rows}, {"linearity", value.linearity}});
  else if constexpr (can<HasFaces, T>)
    return write(Fields{{"vertices", value.vertices}, {"faces", value.faces}});
  else if constexpr (can<Range, T> || can<Tuple, T> || can<HasXY, T>) {
    std::string json;
    const auto add = [&](const auto& item) { json += (json.empty() ? "" : ",") + write(item); };
    if constexpr (can<Range, T>) for (const auto& item : value) add(item);
    else std::apply([&](const auto&... x) { (add(x), ...); }, coordinates(value));
    return '[' + json + ']';
  } else if constexpr (!std::is_class_v<T> && std::numeric_limits<T>::is_integer) {
    return write_integer(value);
  } else {
    static_assert(can<Prints, T>, "an answer is made of numbers, ranges, pairs, tuples and Fields");
    std::stringstream out = stream();
    out.precision(1100);
    out << value;
    return quote(out.str());
  }
}

// What the type of the parameter says about the domain. The depth of a point is 1.
template <class T>
void narrow(Fields& domain, int depth = 0) {
  if constexpr (std::is_floating_point_v<T>)
    domain.add({"arithmetic", std::is_same_v<T, float> ? "float32" : "float"});
  else if constexpr (std::is_integral_v<T>)
    domain.add({"integerBits", (std::min)(std::numeric_limits<T>::digits + 1, 53)});
  else if constexpr (can<HasRows, T>) narrow<decltype(T::rows)>(domain);
  else if constexpr (can<Grows, T>) narrow<typename T::value_type>(domain, depth + 1);
  else if constexpr (can<Tuple, T> || can<HasXY, T>) {
    using Tied = decltype(coordinates(std::declval<T&>()));
    if (depth == 1)
      for (auto key : {"minDimension", "maxDimension"}) domain.add({key, std::tuple_size_v<Tied>});
    narrow<std::decay_t<std::tuple_element_t<0, Tied>>>(domain, depth + 1);
  }
}

template <class Result, class Parameter>
Parameter parameter_of(std::function<Result(Parameter)>);

template <class... Kinds>
bool is_one_of(const std::exception& error) {
  return (dynamic_cast<const Kinds*>(&error) || ...);
}

// The errors that the standard library throws when code has gone astray are no refusal.
inline Fields describe(const std::exception& error) {
  const bool is_accident =
      is_one_of<Mismatch, std::out_of_range, std::length_error, std::bad_alloc, std::bad_cast,
                std::bad_function_call, std::bad_optional_access, std::bad_variant_access>(error);
  return {{"error", error.what()}, {"accident", is_accident}};
}

#ifdef _WIN32
inline std::FILE* take(int descriptor, const char* mode) { return _fdopen(_dup(descriptor), mode); }
inline void redirect() {
  _dup2(_open("NUL", _O_RDONLY), 0);
  _dup2(2, 1);
}
inline int next_byte(std::FILE* file) { return std::getc(file); }
inline bool is_terminal(std::FILE* file) { return _isatty(_fileno(file)) != 0; }
#else
inline std::FILE* take(int descriptor, const char* mode) {
  return fdopen(fcntl(descriptor, F_DUPFD_CLOEXEC, 3), mode);
}
inline void redirect() {
  dup2(open("/dev/null", O_RDONLY | O_CLOEXEC), 0);
  dup2(2, 1);
}
inline int next_byte(std::FILE* file) { return getc_unlocked(file); }
inline bool is_terminal(std::FILE* file) { return isatty(fileno(file)) != 0; }
#endif

// Takes stdin and stdout for the protocol. What the program prints goes to stderr instead.
struct Channel {
  std::FILE* in = take(0, "r");
  std::FILE* out = take(1, "w");

  Channel() {
    redirect();
    std::setvbuf(stdout, nullptr, _IONBF, 0);
  }
  void send(const Fields& message) const {
    std::cout.flush();
    std::fputs((write(message) + '\n').c_str(), out);
    std::fflush(out);
  }
  bool receive(std::string& line) const {
    line.clear();
    for (int c; (c = next_byte(in)) != EOF; line += static_cast<char>(c))
      if (c == '\n') return true;
    return false;
  }
};

// Before the constructors of other globals, since those may print too.
#ifdef __GNUC__
[[gnu::init_priority(101)]]
#endif
inline const Channel channel;

}  // namespace detail

template <class T>
T Question::as() const {
  T value{};
  detail::read(*this, value);
  return value;
}

template <class T>
Field::Field(std::string_view name, const T& value)
    : json(detail::quote(name) + ':' + detail::write(value)) {}

class Adapter {
 public:
  explicit Adapter(std::string name, std::initializer_list<Field> domain = {})
      : name_(std::move(name)), domain_(domain) {
    for (const Field& field : domain)
      if (field.json.rfind("\"arithmetic\"", 0) == 0) arithmetic_ = field;
  }

  // `domain` narrows the adapter's domain for this task.
  template <class Function>
  Adapter& task(const std::string& name, Function function,
                std::initializer_list<Field> domain = {}) {
    if constexpr (detail::can<detail::Signature, Function>)
      add<decltype(detail::parameter_of(std::function{function}))>(name, function, domain);
    else add<std::vector<std::vector<double>>>(name, function, domain);
    return *this;
  }

  // Answers until hullcheck has no more to ask. The result is for `main` to return.
  int serve() const {
    if (detail::is_terminal(detail::channel.in)) {
      std::fputs("This program is for hullcheck to run: hullcheck check --process PROGRAM\n", stderr);
      return 2;
    }
    std::vector<std::string> tasks;
    for (const auto& entry : calls_) tasks.push_back(entry.first);
    Fields domain = domain_;
    domain.add({"byTask", by_task_});
    detail::channel.send({{"protocol", 1}, {"language", "cpp"}, {"timed", true},
                          {"name", name_}, {"tasks", tasks}, {"domain", domain}});
    for (std::string line; detail::channel.receive(line);) {
      const char* at = line.c_str();
      const Question request = detail::parse(at);
      Fields response = respond(request);
      response.add({"id", request["id"].as<long long>()});
      detail::channel.send(response);
    }
    return 0;
  }

 private:
  template <class Parameter, class Function>
  void add(const std::string& name, Function function, std::initializer_list<Field> declared) {
    using Input = std::decay_t<Parameter>;
    Fields domain;
    detail::narrow<Input>(domain);
    // Of two fields with one name the later counts, so what is declared outranks the type.
    if (arithmetic_) domain.add(*arithmetic_);
    for (const Field& field : declared) domain.add(field);
    by_task_.add({name, domain});
    calls_[name] = [function](const Question& question) mutable {
      Input input = question.as<Input>();
      const auto started = std::chrono::steady_clock::now();
      const auto& answer = function(std::forward<Parameter>(input));
      const std::chrono::nanoseconds took = std::chrono::steady_clock::now() - started;
      Fields response{{"answer", answer}};
      response.json += ",\"milliseconds\":" + std::to_string(took.count()) + "e-6";
      if constexpr (std::is_same_v<Parameter, Input&> && !std::is_same_v<Input, Question>)
        response.add({"inputChanged", detail::write(input) != detail::write(question.as<Input>())});
      return response;
    };
  }

  Fields respond(const Question& request) const {
    try {
      return calls_.at(request["task"].text)(request["input"]);
    } catch (const std::exception& error) {
      return detail::describe(error);
    } catch (const char* message) {
      return {{"error", message}};
    } catch (const std::string& message) {
      return {{"error", message}};
    } catch (...) {
      return {{"error", "it threw something that is no std::exception"}};
    }
  }

  std::string name_;
  Fields domain_, by_task_;
  std::optional<Field> arithmetic_;
  std::map<std::string, std::function<Fields(const Question&)>> calls_;
};

}  // namespace hullcheck
