// NUMBER is `int` or `float`, the two types that the function takes.
#include "hullcheck.hpp"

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

int main() {
  return hullcheck::Adapter("OpenCV", {{"orientation", "ccw"}}).task("ring", ring).serve();
}
