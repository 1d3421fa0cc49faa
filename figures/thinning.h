#pragma once

#include <span>
#include <vector>

#include "figures/figure.h"

/// Less data that draws the same picture. What is left out lies within a bucket or a cell of what is kept.
namespace dualscope {

/// The indices of the points that shape a line between two x values, when so many buckets can be told apart: each
/// bucket's lowest and highest, the ends of long steps, and the neighbours outside. The points ascend in x.
std::vector<int> thinned(std::span<const Point> points, Range visible, int buckets);

/// The outline of a band, out along its top and back along its floor.
Polygon bandOutline(const Series& band, Range visible, int buckets);

/// The bars in sight. Those that share a bucket become one, which covers them all.
std::vector<Box> thinnedBars(const Series& bars, Range visible, int buckets);

/// Remembers which cells of the unit square have ink, so that a mark which would add none can be left out.
class Coverage {
public:
    Coverage(int columns, int rows);

    /// Each inks its cells, and returns whether any was blank.
    bool add(Point dot);
    bool add(Point from, Point to);

private:
    int columns_;
    int rows_;
    std::vector<char> inked_;
};

/// A stretch of a heat map's columns or rows, cut into stripes of about equal size.
struct Stripes {
    int first = 0;
    int cells = 1;
    int count = 1;

    /// The first cell of the stripe; for `count`, the one after the last.
    int start(int stripe) const { return first + static_cast<int>(std::int64_t{stripe} * cells / count); }
};

Stripes stripesInSight(Range visible, int cells, int most);

/// A value for each pair of stripes, row by row. It is the mean of their cells, or on a diverging scale the one
/// farthest from zero, since swings up and down would cancel and look calm.
std::vector<double> thinnedHeat(const HeatMap& heat, const Stripes& columns, const Stripes& rows);

}  // namespace dualscope
