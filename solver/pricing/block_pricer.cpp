#include "solver/pricing/block_pricer.h"

#include <algorithm>
#include <cmath>
#include <stdexcept>

#include "solver/lp/enclosure.h"
#include "solver/lp/mip.h"

namespace dualscope {
namespace {

/// The directions in which one can walk for ever, cut off at length 1 so that their LP always has an optimum.
LinearModel recessionCone(LinearModel block) {
    const auto direction = [](Range range, double open) {
        return Range{range.lower == -infinity ? -open : 0, range.upper == infinity ? open : 0};
    };
    for (Variable& variable : block.variables) variable.range = direction(variable.range, 1);
    for (Constraint& row : block.constraints) row.range = direction(row.range, infinity);
    return block;
}

/// Rounds away the LP solver's noise, so that a point found twice is the same column.
std::vector<double> cleaned(std::span<const double> values) {
    std::vector<double> result(values.begin(), values.end());
    for (double& value : result)
        if (std::abs(value - std::round(value)) < 1e-10) value = std::round(value);
    return result;
}

/// Along a nearly flat ray, CBC can walk out to its stand-in for infinity and call that an optimum. As a point it would
/// wreck the master, so this gives its direction, if the block really goes on for ever that way.
std::optional<std::vector<double>> rayToward(const std::vector<double>& point, const LinearModel& block) {
    double length = 0;
    for (const double value : point) length = std::max(length, std::abs(value));
    if (length < 1e18) return std::nullopt;
    std::vector<double> direction = point;
    for (double& value : direction) value /= length;
    direction = cleaned(direction);
    const auto within = [](double value, Range range) {
        return value > range.lower - 1e-10 && value < range.upper + 1e-10;
    };
    const LinearModel cone = recessionCone(block);
    for (int j = 0; j < countOf(direction); ++j)
        if (!within(direction[j], cone.variables[j].range)) return std::nullopt;
    for (const Constraint& row : cone.constraints)
        if (!within(dot(row.terms, direction), row.range)) return std::nullopt;
    return direction;
}

LpStatus solveWith(LinearProgram& program, const std::vector<double>& costs) {
    for (int j = 0; j < countOf(costs); ++j) program.setCost(j, costs[j]);
    return program.solve();
}

}  // namespace

BlockPricer::BlockPricer(LinearModel block, const StopToken& stop) : block_(std::move(block)), stop_(stop) {
    const auto any = [&](auto test) { return std::any_of(block_.variables.begin(), block_.variables.end(), test); };
    if (!any([](const Variable& v) { return v.integer; })) points_ = std::make_unique<LinearProgram>(block_, stop);
    if (any([](const Variable& v) { return std::isinf(v.range.lower) || std::isinf(v.range.upper); }))
        rays_ = std::make_unique<LinearProgram>(recessionCone(block_), stop);
}

std::optional<std::vector<double>> BlockPricer::descendingRay(const std::vector<double>& costs) {
    if (!rays_ || solveWith(*rays_, costs) != LpStatus::Optimal) return std::nullopt;
    double largest = 1;
    for (const double cost : costs) largest = std::max(largest, std::abs(cost));
    if (rays_->objective() > -1e-8 * largest) return std::nullopt;
    return cleaned(rays_->values());
}

std::optional<BlockPricer::Answer> BlockPricer::minimise(const std::vector<double>& costs) {
    // A non-empty integer block has the same rays as its relaxation, as its data are rational.
    if (auto ray = descendingRay(costs)) return Answer{ColumnKind::Ray, std::move(*ray)};
    if (points_) {
        const LpStatus status = solveWith(*points_, costs);
        if (status == LpStatus::Infeasible) return std::nullopt;
        if (status == LpStatus::Optimal) return Answer{ColumnKind::Point, cleaned(points_->values())};
        // Unbounded along a ray so flat that the test above let it pass: the master knows whether it matters.
        // Magnified costs lift its slope above the LP solver's tolerance.
        std::vector<double> magnified = costs;
        for (double& cost : magnified) cost *= 1024;
        if (rays_ && solveWith(*rays_, magnified) == LpStatus::Optimal && rays_->objective() < 0)
            return Answer{ColumnKind::Ray, cleaned(rays_->values())};
        throw std::runtime_error("CLP calls a block unbounded that has no descending ray");
    }
    for (int j = 0; j < countOf(costs); ++j) block_.variables[j].cost = costs[j];
    const MipResult result = solveMip(enclosed(block_, stop_), {}, stop_);
    stop_.check();
    if (!result.proven) throw std::runtime_error("CBC gave up on a block's pricing problem");
    if (!result.values) return std::nullopt;
    if (auto ray = rayToward(*result.values, block_)) return Answer{ColumnKind::Ray, std::move(*ray)};
    return Answer{ColumnKind::Point, cleaned(*result.values)};
}

}  // namespace dualscope
