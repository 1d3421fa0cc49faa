#pragma once

#include "ui/problems/controls.h"

namespace dualscope {

/// Empty unless the file has demands and no capacity. Throws InputError for any other fault of the file.
Question askAboutCapacity(const Source& source, const LoadSettings& settings);

}  // namespace dualscope
