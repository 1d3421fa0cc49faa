#pragma once

#include <cstdint>
#include <vector>

#include <optional>
#include "solver/knapsack/bound_table.h"
#include "solver/knapsack/ties.h"

namespace dualscope {

/// Depth-first search over packings, pruned by a bound table. It honours every rule of the knapsack.
class PackingSearch {
public:
    PackingSearch(const Knapsack& knapsack, const BoundTable& table, const StopToken& stop);

    /// Follows the best bound without backtracking. The packing's widest piece is `leader`, if that is given.
    Packing descend(int leader = -1);

    /// Improves `best`. Returns the steps taken; more than the budget means that the search is not complete.
    std::int64_t improve(Packing& best, std::int64_t budget);

    /// The best packing found within the budget whose widest piece is `leader`; empty if none is worth more than
    /// `least`.
    Packing bestLedBy(int leader, double least, std::int64_t budget);

    /// The best packings worth more than `least`, the best first. None if the budget does not suffice.
    std::optional<std::vector<Packing>> bestFew(int count, double least, std::int64_t budget);

    /// Whether the last search ran out of its budget.
    bool gaveUp() const { return steps_ > budget_; }

private:
    /// The next piece is one of the items from `first` to before `end`.
    void branch(int first, int end, Ticks free, int piecesLeft, double value);
    void keep(double value);
    void take(int item, int copies);
    void putBack();
    int firstThatFits(int from, Ticks free) const;
    int copiesThatFit(int item, Ticks free, int piecesLeft) const;

    const Knapsack& knapsack_;
    const BoundTable& table_;
    const StopToken& stop_;
    const int pieceLimit_;
    Pieces taken_;
    Ties<double> ties_;
    std::vector<Packing> found_;
    int wanted_ = 1;
    double threshold_ = 0;
    std::int64_t steps_ = 0;
    std::int64_t budget_ = 0;
};

}  // namespace dualscope
