#pragma once

#include "solver/files/load.h"

namespace dualscope {

bool isRoutingFile(const Source& source);
/// Throws InputError.
Loaded readRoutingFile(const Source& source, const LoadSettings& settings);

}  // namespace dualscope
