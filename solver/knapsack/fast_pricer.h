#pragma once

#include "solver/knapsack/bound_table.h"
#include "solver/knapsack/reduced_knapsack.h"
#include "solver/knapsack/tail_table.h"

namespace dualscope {

/// Searches with a coarse bound table, and refines the table when the search takes longer than building it would.
class FastPricer : public KnapsackPricer {
public:
    Packing solve(const Knapsack& full, const StopToken& stop) override;

    /// Exactly the best `count` packings among those worth more than `least`, the best first.
    std::vector<Packing> bestFew(const Knapsack& knapsack, int count, double least, const StopToken& stop);

    /// Good packings worth more than `least`, one for each choice of the widest piece, and more from a TailTable
    /// where those searches give up more often than they succeed. Quick, and proves nothing.
    std::vector<Packing> goodMany(const Knapsack& full, double least, const StopToken& stop);

private:
    /// Returns the size of the table, or 0 if so fine a table would be too large to pay.
    double buildTable(const Knapsack& knapsack, Ticks cells);
    /// Keeps the table that there is, if the exact one would be too large.
    void buildExactTable(const Knapsack& knapsack);

    ReducedKnapsack reduced_;
    BoundTable table_;
    TailTable tails_;
    Ticks cells_ = 0;  ///< how fine a table the last call needed: successive duals are alike
    int listFirst_ = 0;
};

}  // namespace dualscope
