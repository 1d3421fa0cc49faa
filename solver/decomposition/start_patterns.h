#pragma once

#include "solver/model/cutting_problem.h"
#include "solver/model/options.h"

namespace dualscope {

/// The patterns that the first master holds. Throws InputError if one of the user's own is not allowed.
std::vector<Pattern> startPatterns(const CuttingProblem& problem, const Options& options);

}  // namespace dualscope
