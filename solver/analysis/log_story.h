#pragma once

#include <string>

#include "solver/run/run.h"

// What can be told of another program's run: only what its log says, and what follows from that by arithmetic.
namespace dualscope {

std::string narrateLoggedPricing(const Run& run, int iteration);
std::string narrateLoggedUpdate(const Run& run, int iteration);

/// Such as "reduced cost −0.25 at the duals; the log says −0.5".
std::string loggedMeritText(const Run& run, const ColumnRecord& record);

}  // namespace dualscope
