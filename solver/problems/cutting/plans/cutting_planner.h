#pragma once

#include "solver/problems/abilities.h"
#include "solver/problems/cutting/cutting_problem.h"

namespace dualscope {

IntegerOutcome planCutting(const CuttingProblem& problem, const PlanTask& task);

/// The problem of one node in the search that planCutting() made. Throws InputError.
CuttingProblem problemOfNode(const CuttingProblem& problem, const NodeRules& rules);

}  // namespace dualscope
