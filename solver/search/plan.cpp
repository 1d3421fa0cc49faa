#include "solver/search/plan.h"

#include <algorithm>
#include <cmath>

namespace dualscope {

double roundedUp(double bound, double step) {
    const double steps = bound / step;
    return std::ceil(steps - std::max(1e-7, 1e-9 * std::abs(steps))) * step + 0.0;
}

}  // namespace dualscope
