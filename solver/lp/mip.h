#pragma once

#include <optional>
#include <vector>

#include "solver/lp/linear_model.h"
#include "solver/support/stop_token.h"

namespace dualscope {

struct MipSettings {
    std::optional<int> mostNodes;
    /// Cutting planes and heuristics: worth their time on a whole model, not on a small pricing problem.
    bool thorough = false;
    /// A feasible solution to beat.
    std::vector<double> start;
};

struct MipResult {
    /// The best solution found, its integer variables rounded.
    std::optional<std::vector<double>> values;
    /// The search ran to its end: the solution is optimal, or there is none.
    bool proven = false;
    /// In the model's own sense and with its constant.
    std::optional<double> bound;
};

/// Branch-and-bound with CBC. The relaxation must not be unbounded. When the token stops it, it returns what it has.
MipResult solveMip(const LinearModel& model, const MipSettings& settings, const StopToken& stop);

}  // namespace dualscope
