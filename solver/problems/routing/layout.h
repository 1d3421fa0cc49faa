#pragma once

#include "solver/lp/plane.h"
#include "solver/problems/routing/network.h"

namespace dualscope {

/// Where each site lies on a map: at its coordinates or, without any, where straight lines best match the distances.
std::vector<Point> placesOf(const Network& network);

}  // namespace dualscope
