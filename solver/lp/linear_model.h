#pragma once

#include <algorithm>
#include <string>
#include <vector>

#include "solver/lp/column.h"

namespace dualscope {

struct Variable {
    std::string name;
    double cost = 0;
    Range range;
    bool integer = false;
    bool operator==(const Variable&) const = default;
};

struct Constraint {
    std::string name;
    Sparse terms;  ///< by variable
    Range range;
    bool operator==(const Constraint&) const = default;
};

/// A linear or mixed-integer model, in its own sense.
struct LinearModel {
    std::vector<Variable> variables;
    std::vector<Constraint> constraints;
    bool maximise = false;
    double constant = 0;
    bool operator==(const LinearModel&) const = default;

    bool hasIntegers() const {
        return std::any_of(variables.begin(), variables.end(),
                           [](const Variable& variable) { return variable.integer; });
    }

    double valueOf(const std::vector<double>& values) const {
        double sum = constant;
        for (std::size_t j = 0; j < variables.size(); ++j) sum += variables[j].cost * values[j];
        return sum;
    }
};

}  // namespace dualscope
