#pragma once

#include <functional>
#include <optional>

#include "solver/integer/search_node.h"
#include "solver/model/cutting_problem.h"
#include "solver/model/options.h"
#include "solver/support/stop_token.h"

namespace dualscope {

/// The state of a search for the best plan.
struct Incumbent {
    std::vector<Rolls> rolls;
    double cost = infinity;  ///< while there is no plan
    double bound = 0;        ///< proven and rounded up; infinite once it is proven that there is no plan

    void offer(const CuttingProblem& problem, std::vector<Rolls> plan);
    bool settled(const CuttingProblem& problem) const { return bound >= cost - problem.costStep() / 2; }
};

/// Is told of each node, and returns whether the search shall go on.
using NodeObserver = std::function<bool(const SearchNode&)>;

/// Improves plan and bound until they meet. Both stay valid when it throws Interrupted.
void branchAndPrice(const CuttingProblem& problem, const Options& options, const std::vector<Pattern>& patterns,
                    Incumbent& incumbent, const NodeObserver& observer, const StopToken& stop);

}  // namespace dualscope
