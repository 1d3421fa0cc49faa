#pragma once

#include "solver/lp/linear_model.h"
#include "solver/support/stop_token.h"

namespace dualscope {

/// The model with the same optimal value, and with finite bounds on its integer variables where that can be proven.
/// Without them, branch-and-bound may follow a ray of no cost for ever.
LinearModel enclosed(LinearModel model, const StopToken& stop);

}  // namespace dualscope
