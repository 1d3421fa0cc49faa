#pragma once

#include "solver/run/run.h"

namespace dualscope {

/// A node of the run's search as a run of its own, yet to be solved. Throws InputError if there is no such node.
Run runOfNode(const Run& searched, int node);

}  // namespace dualscope
