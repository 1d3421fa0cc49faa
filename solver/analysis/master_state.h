#pragma once

#include "solver/analysis/standing.h"

namespace dualscope {

/// A restricted master with its solution, in the terms of the minimising master. It points into the run's trace.
struct MasterState {
    std::vector<Range> rows;
    std::vector<const Column*> columns;  ///< by number; null for a dual cut that has been dropped
    std::vector<double> uses;
    Duals duals;
    std::optional<double> value;  ///< none while it is infeasible
    bool inFractions = true;      ///< as the problem's Words have it
};

MasterState masterAt(const Run& run, int iteration);

/// The side of the row that its demand stands for.
double demandOf(const Range& row);
/// The same columns, solved again with another demand in one row.
MasterState withDemand(MasterState master, int row, double demand);

/// A stretch of demands over which the row's price stays the same.
struct PriceStretch {
    Range demands;
    double price = 0;
};
/// From left to right. Demands that the columns cannot meet are in none.
std::vector<PriceStretch> priceStretches(const MasterState& master, int row, Range demands);

/// What pricing makes of prices that the user has chosen.
struct PriceProbe {
    std::optional<Column> best;
    std::optional<double> bound;
};
/// Empty if pricing takes too long to follow a pointer.
PriceProbe probePrices(const Run& run, int iteration, const Duals& prices);

}  // namespace dualscope
