#pragma once

#include "ui/problems/controls.h"

namespace dualscope {

Controls routingControls();

}  // namespace dualscope
