#pragma once

#include <optional>
#include <vector>

#include "solver/lp/column.h"

/// Convex geometry in two dimensions.
namespace dualscope {

struct Point {
    double x = 0;
    double y = 0;
    auto operator<=>(const Point&) const = default;
};

/// Its corners in order. It may be a segment, a point or empty.
using Polygon = std::vector<Point>;

/// a·x + b·y ≤ c
struct HalfPlane {
    double a = 0;
    double b = 0;
    double c = 0;
    double excess(Point p) const { return a * p.x + b * p.y - c; }
};

struct Box {
    Range x, y;
    Polygon corners() const { return {{x.lower, y.lower}, {x.upper, y.lower}, {x.upper, y.upper}, {x.lower, y.upper}}; }
};

/// One for each finite side of lower ≤ a·x + b·y ≤ upper.
std::vector<HalfPlane> halfPlanesOf(double a, double b, Range range);
Polygon clipped(Polygon polygon, const std::vector<HalfPlane>& planes);
Polygon convexHull(std::vector<Point> points);
/// The part of the half-plane's edge that lies in the box.
std::optional<std::pair<Point, Point>> edgeWithin(const HalfPlane& plane, const Box& box);

inline void append(std::vector<HalfPlane>& planes, double a, double b, Range range) {
    for (const HalfPlane& plane : halfPlanesOf(a, b, range)) planes.push_back(plane);
}

}  // namespace dualscope
