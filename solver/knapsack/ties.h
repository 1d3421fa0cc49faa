#pragma once

#include "solver/knapsack/knapsack.h"

namespace dualscope {

/// What the items in a growing packing mean for the others: which are kept out, and which would cost a fee.
template <class Value>
class Ties {
public:
    /// The knapsack must outlive it.
    explicit Ties(const Knapsack& knapsack)
        : knapsack_(knapsack), blocked_(knapsack.items.size()), packed_(knapsack.fees.size()) {
        if (!knapsack.fees.empty()) feesOn_.resize(knapsack.items.size());
        for (int k = 0; k < countOf(knapsack.fees); ++k)
            for (const int item : knapsack.fees[k].items) feesOn_[item].push_back(k);
    }

    bool blocks(int item) const { return blocked_[item] > 0; }

    /// The fees of which it would be the second item.
    Value feeFor(int item) const {
        Value sum = 0;
        if (feesOn_.empty()) return sum;
        for (const int k : feesOn_[item])
            if (packed_[k] == 1) sum += static_cast<Value>(knapsack_.fees[k].amount);
        return sum;
    }

    void add(int item) { count(item, 1); }
    void remove(int item) { count(item, -1); }

private:
    void count(int item, int change) {
        if (!knapsack_.apart.empty())
            for (const int rival : knapsack_.apart[item]) blocked_[rival] += change;
        if (!feesOn_.empty())
            for (const int k : feesOn_[item]) packed_[k] += change;
    }

    const Knapsack& knapsack_;
    std::vector<int> blocked_;  ///< by item: by how many packed ones
    std::vector<int> packed_;   ///< by fee: how many of its items
    std::vector<std::vector<int>> feesOn_;
};

}  // namespace dualscope
