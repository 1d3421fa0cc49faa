#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "solver/model/problem.h"

namespace dualscope {

/// A solution in whole numbers. Cost and bound are those of the minimising master.
struct Plan {
    double cost = 0;
    std::optional<double> bound;
    bool optimal = false;        ///< only when proven
    std::vector<Rolls> rolls;    ///< of a cutting problem
    std::vector<double> values;  ///< of a general model's variables
};

struct IntegerOutcome {
    std::optional<Plan> plan;
    /// How the plan was found, or why there is none.
    std::string note;
    double seconds = 0;
};

/// The least multiple of `step` that the bound allows. A bound that exceeds a multiple by no more than floating-point
/// error is not rounded past it.
double roundedUp(double bound, double step);

double costOf(const CuttingProblem& problem, const std::vector<Rolls>& rolls);

/// Checks in exact arithmetic, from the order as it was stated, that the rolls can be cut and give exactly the demand.
std::optional<std::string> faultInPlan(const Order& order, const std::vector<Rolls>& rolls);

/// The first row, bound or integrality that the values break by more than an LP solver's tolerance.
std::optional<std::string> faultInValues(const LinearModel& model, const std::vector<double>& values, bool integers);

}  // namespace dualscope
