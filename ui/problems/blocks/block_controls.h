#pragma once

#include "ui/problems/controls.h"

namespace dualscope {

Controls blockControls();

}  // namespace dualscope
