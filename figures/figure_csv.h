#pragma once

#include "figures/figure.h"

namespace dualscope {

/// A row for each point of each series.
DataTable longTable(const Chart& chart);

}  // namespace dualscope
