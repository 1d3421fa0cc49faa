#pragma once

#include <optional>

#include "solver/analysis/measures.h"
#include "solver/analysis/range_cache.h"

namespace dualscope {

/// Whether the iteration's prices can be compared with those before it. The first phase's are on another scale.
bool followsOn(const Trace& trace, int iteration);

/// π_t − π_{t−1} in the terms of the minimising master; 0 where it is only rounding, or they cannot be compared.
double moveOf(const Trace& trace, int iteration, int row);

/// A move's size, split into what any LP solver had to do and what this one chose.
struct MoveSplit {
    double forced = 0;
    double free = 0;
};
MoveSplit splitMove(double previous, double price, const Range& optimal);

/// The greatest move of each of up to 128 evenly spaced iterations.
std::vector<PriceKey> sampledMoves(const Measures& measures);

/// The free part of those moves, over their sum. None while a range is pending, or if nothing moved.
std::optional<double> freeShare(const Run& run, const Measures& measures, const RangeCache& ranges);

/// The nearest iteration after (+1) or before (−1) this one with one of the row's large moves: its greatest tenth, and
/// at least three.
std::optional<int> nextLargeMove(const Trace& trace, int row, int iteration, int direction);

}  // namespace dualscope
