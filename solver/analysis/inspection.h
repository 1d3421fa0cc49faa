#pragma once

#include <optional>
#include <vector>

#include "solver/analysis/standing.h"

/// The figures of one iteration that tables and drawings show, in the problem's own sense.
namespace dualscope {

struct DualFacts {
    double value = 0;
    std::optional<double> change;
    /// 1 when a piece costs just its share of the stock. Only for items.
    std::optional<double> fairPrice;
    /// How far the row is from its nearer side. Merged rows share theirs by demand.
    double slack = 0;
};

std::vector<DualFacts> dualFacts(const Run& run, int iteration);

/// The columns that the master holds at the cursor; an iteration's new ones count from its update on.
int columnsAt(const Run& run, Cursor cursor);
/// By column, for all that the iteration's master or its update had.
std::vector<double> usageAt(const Run& run, int iteration);
double reducedCostAt(const Run& run, int iteration, const Column& column);

enum class Change { None, Entered, Left };

struct SolutionEntry {
    int column = 0;
    double times = 0;
    Change change = Change::None;
};

/// The columns in use and those that have just gone out of use: the newcomers first, then by their use.
std::vector<SolutionEntry> solutionAt(const Run& run, int iteration);

/// The model's variables at the master's solution. Only for general models.
std::vector<double> valuesAt(const Run& run, int iteration);

/// How a pattern that the user builds would fare at an iteration's duals.
struct Advice {
    double worth = 0;
    double reducedCost = 0;
    bool allowed = true;
    bool acceptable = false;  ///< allowed, new and improving
    std::string text;
};

Advice adviseOn(const Run& run, int iteration, const Pattern& pattern);
/// The pattern with the least reduced cost. Throws Interrupted.
Pattern bestPatternAt(const Run& run, int iteration, const StopToken& stop);
/// One step from the pattern toward the best one.
std::string hintToward(const Run& run, int iteration, const Pattern& pattern, const Pattern& best);

}  // namespace dualscope
