#pragma once

#include "figures/figure.h"

namespace dualscope {

/// The series as paths in the chart's values, thinned to what TeX's memory holds. All dots form one path.
std::vector<Polygon> texPaths(const Series& series, const Chart& chart);

}  // namespace dualscope
