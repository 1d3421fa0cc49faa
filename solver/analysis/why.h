#pragma once

#include <optional>
#include <string>

#include "solver/analysis/chain.h"
#include "solver/analysis/moves.h"

namespace dualscope {

/// Why a row has its price in an iteration. The numbers are in the problem's own sense.
struct Why {
    PriceKey key;
    std::optional<double> previous;  ///< none where there is nothing to compare with
    double dual = 0;
    std::optional<Range> range;
    std::optional<MoveSplit> split;
    std::vector<Link> chain;
    /// A sentence on the move, with how much of it was forced, and one on its cause.
    std::string text;
};

/// `range` is as PriceFace gives it.
Why whyAt(const Run& run, PriceKey key, std::optional<Range> range);

/// Of the minimising master's prices, in the problem's own sense.
Range rangeInSense(const Problem& problem, Range range);

}  // namespace dualscope
