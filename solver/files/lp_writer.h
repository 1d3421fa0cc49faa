#pragma once

#include <string>

#include "solver/lp/linear_model.h"

namespace dualscope {

/// In the part of the LP format that GLPK, CBC and CPLEX all read. Names are changed where the format forbids them.
std::string lpText(const LinearModel& model, const std::string& comment);

}  // namespace dualscope
