#include "figures/problems/pictures.h"

namespace dualscope {

Sparse Pictures::partsOf(const Problem& problem, const Column& column) const {
    Sparse parts = column.rows;
    std::erase_if(parts, [&](const Entry& entry) { return entry.index >= problem.mainRowCount(); });
    return parts;
}

const Pictures& picturesOf(const Kind& kind) {
    static const Pictures plain(nullptr);
    for (const Pictures* pictures : allPictures())
        if (pictures->kind() == &kind) return *pictures;
    return plain;
}

}  // namespace dualscope
