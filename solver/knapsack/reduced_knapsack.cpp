#include "solver/knapsack/reduced_knapsack.h"

#include <algorithm>
#include <functional>

namespace dualscope {

// An item can go when narrower items of at least its value can never run out: because one of them is limited only by
// the room, or because they have more copies than a roll can hold beside it.
void ReducedKnapsack::dropDominated(const Knapsack& full) {
    constexpr std::size_t mostTracked = 32;
    const Ticks narrowest = full.items.back().size;
    double endless = 0;
    std::vector<bool> tied(full.items.size());
    for (int i = 0; i < countOf(full.apart); ++i) tied[i] = !full.apart[i].empty();
    for (const Fee& fee : full.fees)
        for (const int item : fee.items) tied[item] = true;
    std::vector<double> top;  // the best values among the copies seen so far, descending
    for (int i = countOf(full.items) - 1; i >= 0; --i) {
        const KnapsackItem& item = full.items[i];
        if (item.value <= endless) continue;
        const auto companions = static_cast<std::size_t>((full.room - item.size) / narrowest);
        if (companions < top.size() && top[companions] >= item.value) continue;
        kept_.push_back(i);
        if (item.pieces > 1 || tied[i]) continue;  // not free to stand in
        if ((item.most + Ticks{1}) * item.size > full.room) {
            endless = item.value;
            continue;
        }
        top.insert(std::upper_bound(top.begin(), top.end(), item.value, std::greater<>()),
                   std::min<std::size_t>(item.most, mostTracked), item.value);
        top.resize(std::min(top.size(), mostTracked));
    }
    std::reverse(kept_.begin(), kept_.end());
}

void ReducedKnapsack::reduce(const Knapsack& full, bool keepDominated) {
    kept_.clear();
    starts_.clear();
    reduced_.items.clear();
    reduced_.apart.clear();
    reduced_.fees.clear();
    reduced_.room = full.room;
    reduced_.maxPieces = full.maxPieces;
    if (full.items.empty()) return;
    if (!keepDominated) dropDominated(full);
    for (int i = 0; keepDominated && i < countOf(full.items); ++i)
        if (full.items[i].value > 0) kept_.push_back(i);

    for (int k = 0; k < countOf(kept_); ++k) {
        const KnapsackItem& item = full.items[kept_[k]];
        KnapsackItem* last = reduced_.items.empty() || full.hasTies() ? nullptr : &reduced_.items.back();
        if (last != nullptr && last->size == item.size && last->value == item.value && last->pieces == item.pieces) {
            last->most = static_cast<int>(std::min<Ticks>(last->most + item.most, full.room / item.size));
        } else {
            reduced_.items.push_back(item);
            starts_.push_back(k);
        }
    }
    for (int k = 0; !full.apart.empty() && k < countOf(kept_); ++k)
        reduced_.apart.push_back(keptOf(full.apart[kept_[k]]));
    for (const Fee& fee : full.fees)
        if (std::vector<int> items = keptOf(fee.items); items.size() > 1)
            reduced_.fees.push_back({std::move(items), fee.amount});
}

std::vector<int> ReducedKnapsack::keptOf(const std::vector<int>& items) const {
    std::vector<int> positions;
    for (const int item : items) {
        const auto found = std::lower_bound(kept_.begin(), kept_.end(), item);
        if (found != kept_.end() && *found == item) positions.push_back(static_cast<int>(found - kept_.begin()));
    }
    return positions;
}

Packing ReducedKnapsack::restore(const Packing& packing, const Knapsack& full) const {
    Packing restored{{}, packing.value};
    for (const auto& [item, copies] : packing.pieces) {
        for (int k = starts_[item], left = copies; left > 0; ++k) {
            restored.pieces.emplace_back(kept_[k], std::min(left, full.items[kept_[k]].most));
            left -= restored.pieces.back().second;
        }
    }
    return restored;
}

}  // namespace dualscope
