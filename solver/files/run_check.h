#pragma once

#include "solver/run/run.h"

/// A run from a file must be as sound as one from the engine before anything else sees it. Both throw InputError.
namespace dualscope {

/// A run from a file must be as sound as one from the engine before anything else sees it. Throws InputError.
void checkRun(const Run& run);

}  // namespace dualscope
