#pragma once

#include "solver/run/run.h"

namespace dualscope {

/// How a column that the user builds would fare at an iteration's duals. The problem must be HandBuilt.
struct Advice {
    double worth = 0;
    double reducedCost = 0;
    bool allowed = true;
    bool acceptable = false;  ///< allowed, new and improving
    std::string text;
};

Advice adviseOn(const Run& run, int iteration, const Draft& draft, bool fractions = false);

/// The column with the least reduced cost at these prices. Throws Interrupted.
Draft bestDraftAt(const Run& run, const Duals& duals, const StopToken& stop);
/// One step from the draft toward the best one.
std::string hintToward(const Run& run, int iteration, const Draft& draft, const Draft& best);

}  // namespace dualscope
