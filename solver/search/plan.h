#pragma once

#include <optional>
#include <string>
#include <vector>

#include "solver/lp/column.h"

namespace dualscope {

/// A solution in whole numbers. Cost and bound are those of the minimising master.
struct Plan {
    double cost = 0;
    std::optional<double> bound;
    bool optimal = false;                 ///< only when proven
    std::vector<WeightedColumn> columns;  ///< each a whole number of times
    std::vector<double> values;           ///< instead, for a problem with variables of its own
};

struct IntegerOutcome {
    std::optional<Plan> plan;
    /// How the plan was found, or why there is none.
    std::string note;
    double seconds = 0;
};

/// The least multiple of `step` that the bound allows. A bound that exceeds a multiple by no more than floating-point
/// error is not rounded past it.
double roundedUp(double bound, double step);

}  // namespace dualscope
