#pragma once

#include "solver/run/run.h"

namespace dualscope {

/// A column through which a move was handed on: from one of its rows to another.
struct Link {
    int column = 0;
    int from = -1;  ///< none for the new column
    int to = 0;
};

/// Whether the column's reduced cost at this iteration's duals is zero.
bool isTight(const Run& run, int iteration, int column);

/// A shortest path from a column that joined just before the iteration to the row, through rows that moved and columns
/// that are tight before and after. Among equals, its least move is the greatest. Empty if there is none.
std::vector<Link> chainTo(const Run& run, int iteration, int row);

}  // namespace dualscope
