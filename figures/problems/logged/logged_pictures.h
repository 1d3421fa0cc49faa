#pragma once

#include "figures/problems/pictures.h"

namespace dualscope {

const Pictures& loggedPictures();

}  // namespace dualscope
