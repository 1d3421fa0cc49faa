#pragma once

#include "solver/support/random.h"
#include "tests/support/fixtures.h"

/// Answers by brute force, from the order as it is stated. They use neither ticks nor pricers nor the engine.
namespace dualscope {

/// With `allOptions`: decimals, kerf, trim, a limit on pieces, and several priced and limited stocks.
Order randomOrder(Random& random, bool allOptions);

std::vector<Pattern> allPatterns(const Order& order, bool bounded);
double worthOf(const Pattern& pattern, const Duals& duals);
/// Of the master with every pattern; none when it is infeasible.
std::optional<double> fullMasterValue(const Order& order, bool bounded, bool whole);

/// The run ends at this value with a feasible solution of real patterns, every bound at or below it and every RMP value
/// at or above it.
void expectSound(const Run& run, double optimum);

}  // namespace dualscope
