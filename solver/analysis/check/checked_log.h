#pragma once

#include <functional>

#include "solver/analysis/check/check.h"
#include "solver/problems/logged.h"

namespace dualscope {

/// A log as the rules see it. They reckon in the terms of the minimising master, and speak in the log's own.
class CheckedLog {
public:
    /// The run must be checkable. Both must outlive this.
    CheckedLog(const Run& run, const StopToken& stop);

    const Trace& trace() const { return trace_; }
    const Logged& logged() const { return logged_; }
    const Column& column(int id) const { return trace_.column(id).column; }
    bool maximises() const { return sign_ < 0; }
    /// Those with a value. The others' prices prove infeasibility, and follow other laws.
    const std::vector<int>& solvedIterations() const { return solved_; }
    void checkStop() const { stop_.check(); }

    /// How far solvers' tolerances and printed digits can move these numbers of an iteration.
    double priceNoise(int t) const;
    double valueNoise(int t) const;
    double reducedCostNoise(const Column& priced, int t) const;
    double dualObjectiveNoise(int t) const;

    /// A value, price or cost in the log's own sense.
    std::string inSense(double number) const;
    std::string rowName(int row) const;
    std::string columnName(int id) const;
    std::string iterationName(int t) const;
    /// The sign of a reduced cost that pays.
    std::string_view paying() const { return maximises() ? "positive" : "negative"; }

private:
    struct Sizes {
        double greatestPrice = 0;
        double dualTerms = 0;  ///< Σ|π·b|
    };
    double sumNoise(double terms, double coefficients, int t) const;

    const Trace& trace_;
    const Logged& logged_;
    const StopToken& stop_;
    double sign_;
    std::vector<int> solved_;
    std::vector<Sizes> sizes_;
    double rightSides_ = 0;  ///< Σ|b|
    double absoluteNoise_ = 0;
};

/// Seven digits at any scale, with a true minus sign.
std::string sevenDigits(double number);

/// Whether a column's value is at this bound, which is not 0.
bool restsOn(double times, double bound);

/// Not a variable of the master's own, and not forced into the solution.
inline bool isFromPricing(const Column& column) {
    return column.kind != ColumnKind::Variable && column.range.lower <= 0;
}

/// Notes that the iteration breaks the rule. `describe` is called only for the first.
void noteBreach(Finding& finding, int t, const std::function<void()>& describe);

// The rules. One that holds leaves the finding without iterations.
void checkDualSigns(const CheckedLog& log, Finding& finding);
void checkDualityGap(const CheckedLog& log, Finding& finding);
void checkMasterColumns(const CheckedLog& log, Finding& atBound, Finding& infeasible);
void checkStatedReducedCosts(const CheckedLog& log, Finding& finding);
void checkNewColumns(const CheckedLog& log, Finding& repeated, Finding& notImproving);
void checkValuesImprove(const CheckedLog& log, Finding& finding);
void checkBounds(const CheckedLog& log, Finding& finding);
void checkEnding(const CheckedLog& log, Finding& finding);

}  // namespace dualscope
