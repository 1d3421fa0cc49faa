#pragma once

#include <memory>
#include <span>
#include <vector>

#include "solver/model/linear_model.h"
#include "solver/support/stop_token.h"

namespace dualscope {

enum class LpStatus { Optimal, Infeasible, Unbounded };

/// A variable's value this close to zero is the solver's noise.
inline constexpr double zeroWithin = 1e-10;

/// One CLP model that minimises, and starts each solve from the basis of the last.
class LinearProgram {
public:
    LinearProgram(std::span<const Range> rows, const StopToken& stop);
    /// The model's relaxation; a maximised objective is negated and the constant left out.
    LinearProgram(const LinearModel& model, const StopToken& stop);
    LinearProgram(const LinearProgram&) = delete;
    LinearProgram& operator=(const LinearProgram&) = delete;
    ~LinearProgram();

    /// Returns the column's position.
    int addColumn(double cost, Range range, const Sparse& entries);
    /// The positions ascend; later columns move up.
    void removeColumns(const std::vector<int>& positions);
    void setCost(int column, double cost);
    void setColumnRange(int column, Range range);
    void setRowRange(int row, Range range);

    /// Throws Interrupted when the token says so.
    LpStatus solve();

    /// For heuristics, after bounds have changed: whether the dual simplex method finds an optimum below the cutoff. A
    /// "no" is not checked, and so proves nothing.
    bool solvesBelow(double cutoff);

    int columnCount() const;
    double objective() const;
    std::span<const double> values() const;
    std::span<const double> duals() const;
    bool isBasic(int column) const;

private:
    struct State;
    std::unique_ptr<State> state_;
};

}  // namespace dualscope
