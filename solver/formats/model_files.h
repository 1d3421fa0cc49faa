#pragma once

#include <string>
#include <vector>

#include "solver/model/linear_model.h"

/// Models and their blocks. The readers are our own because CoinLpIO and GLPK both mishandle objective constants,
/// and can abort on a malformed file. All throw InputError with the line.
namespace dualscope {

/// CPLEX's LP format.
LinearModel readLp(const std::string& text, const std::string& file);
/// Free MPS, and fixed MPS whose names have no spaces.
LinearModel readMps(const std::string& text, const std::string& file);
/// GCG's .dec format. Returns each row's block from 0, or BlockModel::linkingRow, also for rows that it does not name.
std::vector<int> readDec(const std::string& text, const std::string& file, const LinearModel& model);

/// In the part of the LP format that GLPK, CBC and CPLEX all read. Names are changed where the format forbids them.
std::string lpText(const LinearModel& model, const std::string& comment);

/// Both formats write infinity as a huge number.
inline double openIfHuge(double bound) { return bound >= 1e20 ? infinity : (bound <= -1e20 ? -infinity : bound); }

}  // namespace dualscope
