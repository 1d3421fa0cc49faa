#pragma once

#include "solver/problems/abilities.h"
#include "solver/problems/routing/routing_problem.h"

namespace dualscope {

IntegerOutcome planRoutes(const RoutingProblem& problem, const PlanTask& task);

std::vector<Route> routesIn(const Plan& plan);

}  // namespace dualscope
