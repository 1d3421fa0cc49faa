#pragma once

#include "solver/knapsack/knapsack.h"

namespace dualscope {

/// A heuristic for prices so nearly proportional to the widths that only a fit to the last few ticks improves.
///
/// A packing is a head, its two widest pieces, and a tail. One table holds the best tail for every length, tick by
/// tick, and so completes every head with one look-up. It is far cheaper than the textbook table, because the pieces
/// of a long tail are narrow: the head has to fit beside it.
class TailTable {
public:
    /// About how many entries goodMany() would update. Infinite for a knapsack that it cannot take.
    static double workFor(const Knapsack& knapsack);

    /// Varied packings worth more than `least`. The table ignores the limits on copies and pieces; they keep them.
    std::vector<Packing> goodMany(const Knapsack& knapsack, double least, const StopToken& stop);

private:
    struct Head {
        float surplus = 0;  ///< with its best tail
        int wider = 0;
        int narrower = 0;
    };

    void fill(const Knapsack& knapsack, const StopToken& stop);
    /// A few for each widest piece, the best first.
    std::vector<Head> improvingHeads(const Knapsack& knapsack, const StopToken& stop) const;
    /// `uses` counts, by item, the packings so far that hold it.
    Packing complete(const Knapsack& knapsack, const Head& head, const std::vector<int>& uses) const;

    // A surplus is a value less rate_ × length. It is near zero where it matters, so that a float is precise enough.
    double rate_ = 0;
    std::vector<float> itemSurplus_;
    std::vector<float> tailSurplus_;  ///< by length, waste included
};

}  // namespace dualscope
