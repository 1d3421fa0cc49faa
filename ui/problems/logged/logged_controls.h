#pragma once

#include "ui/problems/controls.h"

namespace dualscope {

Controls loggedControls();

}  // namespace dualscope
