#include "figures/problems/blocks/block_pictures.h"
#include "figures/problems/cutting/cutting_pictures.h"

namespace dualscope {

// The one list of kinds in figures/.
std::span<const Pictures* const> allPictures() {
    static const std::array all{&cuttingPictures(), &blockPictures()};
    return all;
}

}  // namespace dualscope
