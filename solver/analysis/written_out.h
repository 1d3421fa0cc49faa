#pragma once

#include <string>

#include "solver/run/run.h"

namespace dualscope {

/// The master whose value the iteration records: no box or penalty, and only the dual cuts that keep the optimum.
/// In the first phase it minimises the shortfall.
LinearModel restrictedMaster(const Run& run, int iteration);

/// The pricing problem whose value is `point.value`. The problem must be WrittenOut.
LinearModel pricingProblem(const Run& run, int iteration, const PricedPoint& point);

}  // namespace dualscope
