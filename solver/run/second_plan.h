#pragma once

#include "solver/run/run.h"

namespace dualscope {

/// Whether the run has ended by itself with a rounded plan that is not proven best, and its kind can dive.
bool isWorthADive(const Run& run);

/// Dives from the columns of such a run. Returns what should take the place of its plan, or none if the dive finds no
/// better one. The run's times stay as they are. When the token stops it, it goes by the best so far.
std::optional<IntegerOutcome> betterPlanByDiving(const Run& run, const StopToken& stop);

}  // namespace dualscope
