#include "figures/problems/blocks/block_pictures.h"
#include "figures/problems/cutting/cutting_pictures.h"
#include "figures/problems/logged/logged_pictures.h"
#include "figures/problems/routing/routing_pictures.h"

namespace dualscope {

// The one list of kinds in figures/.
std::span<const Pictures* const> allPictures() {
    static const std::array all{&cuttingPictures(), &blockPictures(), &routingPictures(), &loggedPictures()};
    return all;
}

}  // namespace dualscope
