#pragma once

#include <memory>
#include <optional>
#include <vector>

#include "solver/lp/linear_program.h"

namespace dualscope {

/// Minimises a changing objective over one block: with CLP, or with CBC when the block has integer variables.
class BlockPricer {
public:
    struct Answer {
        ColumnKind kind = ColumnKind::Point;
        std::vector<double> values;
    };

    BlockPricer(LinearModel block, const StopToken& stop);

    /// The best point, or a ray along which the objective falls without end; none when the block is empty.
    std::optional<Answer> minimise(const std::vector<double>& costs);

private:
    std::optional<std::vector<double>> descendingRay(const std::vector<double>& costs);

    LinearModel block_;
    const StopToken& stop_;
    std::unique_ptr<LinearProgram> points_;  ///< only for a continuous block
    std::unique_ptr<LinearProgram> rays_;    ///< only for a block that may be unbounded
};

}  // namespace dualscope
