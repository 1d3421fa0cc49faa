#pragma once

#include "solver/problems/abilities.h"
#include "solver/problems/blocks/block_model.h"

namespace dualscope {

IntegerOutcome planModel(const BlockModel& model, const PlanTask& task);

/// The first row, bound or integrality that the values break by more than an LP solver's tolerance.
std::optional<std::string> faultInValues(const LinearModel& model, const std::vector<double>& values, bool integers);

}  // namespace dualscope
