#include "solver/knapsack/pieces.h"

#include <algorithm>

namespace dualscope {

Pieces tidied(Pieces pieces) {
    std::sort(pieces.begin(), pieces.end());
    std::size_t kept = 0;
    for (const auto& piece : pieces) {
        if (kept > 0 && pieces[kept - 1].first == piece.first)
            pieces[kept - 1].second += piece.second;
        else
            pieces[kept++] = piece;
    }
    pieces.resize(kept);
    std::erase_if(pieces, [](const auto& piece) { return piece.second == 0; });
    return pieces;
}

int copiesOf(const Pieces& pieces, int item) {
    for (const auto& [other, copies] : pieces)
        if (other == item) return copies;
    return 0;
}

bool holdsTwoOf(const Pieces& pieces, const std::vector<int>& items) {
    return std::count_if(items.begin(), items.end(), [&](int item) { return copiesOf(pieces, item) > 0; }) >= 2;
}

}  // namespace dualscope
