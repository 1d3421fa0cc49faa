#pragma once

#include <string>

#include "solver/analysis/standing.h"
#include "solver/lp/plane.h"

namespace dualscope {

/// A problem with two variables, or the patterns of two items, at one moment of a run. All of it lies in the frame.
struct Geometry {
    Box frame;
    std::string xName, yName;
    Polygon block;
    bool unbounded = false;
    /// The block's own sides, which leave out where the frame cuts it off.
    std::vector<std::pair<Point, Point>> sides;
    /// Of those that go on for ever: where each leaves the frame, and its direction.
    std::vector<std::pair<Point, Point>> openEnds;
    std::vector<Point> integerPoints;  ///< empty for a continuous block, and when there are too many to draw
    Polygon integerHull;
    std::vector<std::pair<std::string, HalfPlane>> linkingRows;
    Polygon linkingRegion;

    std::vector<Point> proposals;
    std::vector<Point> rays;  ///< as directions
    Polygon innerHull;        ///< all that the master can mix from them
    std::optional<Point> masterPoint;
    /// Once the cursor has passed pricing: the direction in which it pushes, and what it found.
    std::optional<Point> pricingDirection;
    std::optional<Point> pricedPoint;
    std::optional<Point> pricedRay;

    std::optional<Point> relaxationOptimum;
    /// Only at the end of the run.
    std::optional<Point> decompositionOptimum, integerOptimum;
};

bool hasGeometry(const Problem& problem);
Geometry geometryAt(const Run& run, Cursor cursor);

/// The plane of two rows' prices, in the problem's own sense.
struct DualPlane {
    /// Whether there are no other prices, so that the polygon is the master's whole dual region.
    bool exact = false;
    Box frame;
    std::vector<std::pair<int, HalfPlane>> cuts;  ///< by column; only when exact
    Polygon polygon;
};

DualPlane dualPlaneAt(const Run& run, Cursor cursor, int xRow, int yRow);

}  // namespace dualscope
