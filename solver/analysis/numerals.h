#pragma once

#include "solver/analysis/master_state.h"
#include "solver/support/rational.h"

namespace dualscope {

/// Writes a master's numbers, in the problem's own sense: as fractions if these are proven to be its exact solution,
/// and otherwise as decimals.
class Numerals {
public:
    /// The master must outlive it.
    Numerals(const MasterState& master, double sign, bool wantsFractions);

    bool exact() const { return exact_.has_value(); }
    std::string price(int row) const;
    std::string use(int column) const;
    std::string value() const;
    /// The prices of the column's entries in the first so many rows, added up.
    std::string worth(const Column& column, int rows) const;
    std::string reducedCost(const Column& column) const;
    /// A number that was given, such as a cost or a coefficient.
    std::string given(double number) const;
    /// A number that follows from the solution, such as a bound: a fraction if the others are and it is a small one.
    std::string derived(double number) const;

private:
    struct Solution {
        std::vector<Rational> duals, uses;
        Rational value;
    };
    static std::optional<Solution> provenSolution(const MasterState& master);
    std::string written(double decimal, const std::function<Rational(const Solution&)>& fraction) const;

    const MasterState& master_;
    double sign_;
    std::optional<Solution> exact_;
};

/// Such as "57/8" or "−2".
std::string fractionText(Rational number);

}  // namespace dualscope
