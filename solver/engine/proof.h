#pragma once

#include <optional>

#include "solver/lp/column.h"

namespace dualscope {

/// The best bound so far and the point that proves it.
struct Proof {
    std::optional<double> bound;
    SharedDuals point;
    std::vector<Column> best;  ///< what pricing found there
};

}  // namespace dualscope
