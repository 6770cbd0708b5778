// OpenCV 4.6.0: The hull of large 32-bit integers is wrong.
// wrong: point 0 at (0, -1000000000) is a vertex, but it is outside the hull of the answer, where
// the nearest point is (1, 0). The error is 1e+9, where 2400 is allowed
// This fails while the fault is there: g++ -std=c++17 -O1 opencv-overflow.cpp -I/usr/include/opencv4 -lopencv_imgproc -lopencv_core && ./a.out

// NUMBER is `int` or `float`, the two types that the function takes.
#define NUMBER int
#include <opencv2/imgproc.hpp>

#include <array>
#include <vector>

std::vector<int> ring(const std::vector<std::array<NUMBER, 2>>& points) {
  std::vector<cv::Point_<NUMBER>> given;
  for (auto [x, y] : points) given.emplace_back(x, y);
  std::vector<int> hull;
  cv::convexHull(given, hull);
  return hull;
}

#undef NDEBUG
#include <cassert>
#include <algorithm>
#include <set>
#include <type_traits>
#include <vector>

template <class R, class P> std::decay_t<P> input_of(R (*)(P));
template <class P> auto place(const P& p, int) -> decltype(p[0], std::vector<double>()) { return {double(p[0]), double(p[1])}; }
template <class P> std::vector<double> place(const P& p, long) { const auto& [x, y] = p; return {double(x), double(y)}; }

int main() {
  decltype(input_of(ring)) points = {{0, -1000000000}, {0, 1400000000}, {1, 0}};
  std::vector<std::vector<double>> places;
  for (const auto& p : points) places.push_back(place(p, 0));
  const auto answer = ring(points);
  std::vector<int> corners;
  for (const auto& p : answer) corners.push_back(int(p));
  if (corners.size() > 1 && corners.front() == corners.back()) corners.pop_back();
  for (const auto& near : std::vector<std::set<int>>{{0}, {1}})
    assert(std::any_of(corners.begin(), corners.end(), [&](int i) { return near.count(i); }));
  for (int i : corners) assert((std::set<int>{0, 1, 2}.count(i)));
}
