#pragma once

#include <functional>

#include "solver/engine/column_pool.h"
#include "solver/engine/outcome.h"
#include "solver/integer/plan.h"
#include "solver/integer/search_node.h"
#include "solver/model/options.h"
#include "solver/support/stop_token.h"

namespace dualscope {

/// Makes a whole-number plan from the LP's end, by the options' method. When the token stops it, it returns the best so
/// far.
IntegerOutcome planCutting(const CuttingProblem& problem, const Options& options, const Outcome& lp,
                           const ColumnPool& columns, const std::function<void(const SearchNode&)>& onNode,
                           const StopToken& stop);
IntegerOutcome planModel(const BlockModel& model, const Options& options, const Outcome& lp, const ColumnPool& columns,
                         const StopToken& stop);

/// The problem of one node in the search that planCutting() made.
CuttingProblem problemOfNode(const CuttingProblem& problem, const std::vector<SearchNode>& nodes, int node);

}  // namespace dualscope
