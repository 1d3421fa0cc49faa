#pragma once

#include "figures/problems/pictures.h"
#include "solver/problems/blocks/block_kind.h"

namespace dualscope {

const Pictures& blockPictures();

Figure matrixView(const Scene&), optimaView(const Scene&);

}  // namespace dualscope
