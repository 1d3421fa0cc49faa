#pragma once

#include "solver/analysis/standing.h"

namespace dualscope {

/// One plain sentence on the phase, for someone who is new to the method. It tells nothing of what comes later.
std::string stageSentence(const Run& run, Cursor cursor, bool fractions);

/// The row whose price moved most on the way to this iteration; none if no price did.
std::optional<int> rowThatMovedMost(const Run& run, int iteration);

/// The column that the iteration added first, or else the best that its pricing found. Null if there is none.
const Column* columnFoundIn(const Iteration& record);

}  // namespace dualscope
