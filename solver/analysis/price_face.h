#pragma once

#include <memory>
#include <optional>

#include "solver/engine/column_pool.h"
#include "solver/lp/linear_program.h"
#include "solver/run/run.h"

namespace dualscope {

/// The optimal duals of a run's masters, each with its dual cuts and its box. It solves an LP of its own, and is
/// quickest when the iterations are asked for in their order.
class PriceFace {
public:
    /// Both must outlive it.
    PriceFace(const Run& run, const StopToken& stop);

    /// The least and the greatest optimal price, in the terms of the minimising master. None in the first phase,
    /// without the columns, where a log contradicts itself, or if the LP solver fails. Throws Interrupted.
    std::optional<Range> rangeOf(int iteration, int row);

private:
    void startAfresh();
    void addVariable(double cost, Range range, Sparse entries);
    void loadMaster(int iteration);
    void placeBoxes(const Stabiliser& stabiliser);
    bool solveMaster(int iteration);
    void keepOnlyDirections();
    double slope(int lpRow, double direction);

    struct Variable {
        Range range;
        Sparse entries;
    };

    const Run& run_;
    const StopToken& stop_;
    const ColumnPool merged_;  ///< only for its rows
    double scale_ = 1;
    std::unique_ptr<LinearProgram> lp_;
    std::vector<Variable> variables_;
    std::vector<int> positions_;  ///< of the run's columns
    std::vector<int> edges_;      ///< positions of the boxes' columns
    std::vector<Range> rowDirections_;
    int solved_ = -1;  ///< the iteration whose directions the LP holds
};

}  // namespace dualscope
