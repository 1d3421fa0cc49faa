#include "solver/integer/node_lp.h"

#include <algorithm>

#include "solver/engine/engine.h"
#include "solver/integer/plan.h"
#include "solver/methods/methods.h"

namespace dualscope {
namespace {

constexpr int inheritedPerRow = 4;

std::vector<Pattern> leastReducedCosts(const CuttingProblem& problem, const ColumnPool& pool, const Duals& duals) {
    std::vector<std::pair<double, int>> ranked;
    ranked.reserve(pool.size());
    for (int id = 0; id < pool.size(); ++id) ranked.emplace_back(std::max(1e-9, reducedCost(pool[id], duals)), -id);
    std::sort(ranked.begin(), ranked.end());
    ranked.resize(std::min(countOf(ranked), inheritedPerRow * problem.itemCount() + 20));
    std::vector<Pattern> patterns;
    patterns.reserve(ranked.size());
    for (const auto& entry : ranked) patterns.push_back(problem.patternOf(pool[-entry.second]));
    return patterns;
}

}  // namespace

Options nodeOptions(Options options) {
    options.bounded = true;
    options.dualCuts = options.mergeWidths = false;
    options.tolerance = 1e-9;
    options.start = Start::Default;
    options.ownStart.clear();
    options.timeLimit.reset();
    options.maxIterations.reset();
    options.integer = IntegerMethod::None;
    return options;
}

NodeLp solveNodeLp(const CuttingProblem& problem, const Options& options, const std::vector<Pattern>& inherited,
                   double knownBound, double cutoff, const StopToken& stop) {
    const double step = problem.costStep();
    EngineSettings settings;
    settings.tolerance = options.tolerance;
    for (const Pattern& pattern : inherited)
        if (!pattern.pieces.empty() && !problem.whyNotAllowed(pattern, true))
            settings.inherited.push_back(problem.columnOf(pattern));
    settings.enough = [&](double bound, std::optional<double> value) {
        bound = std::max(bound, knownBound);
        return roundedUp(bound, step) > cutoff - step / 2 || (value && *value <= bound + 1e-8 * step);
    };
    const auto formulation = formulate(problem, options, stop);
    Engine engine(*formulation, methodNamed(options.method).make(options), std::move(settings), stop);
    while (!engine.finished()) engine.step();
    const Outcome outcome = engine.outcome();
    stop.check();

    NodeLp lp;
    lp.iterations = outcome.lastIteration;
    if (outcome.status == Status::Infeasible) return lp;
    lp.bound = std::max(knownBound, outcome.bound.value_or(0));
    lp.value = outcome.value.value_or(infinity);
    lp.duals = outcome.duals;
    if (roundedUp(lp.bound, step) > cutoff - step / 2) return lp;
    for (const auto& [column, times] : outcome.solution) {
        lp.solution.push_back({problem.patternOf(column), times});
        lp.promising.push_back(lp.solution.back().pattern);
    }
    for (Pattern& pattern : leastReducedCosts(problem, engine.columns(), outcome.duals))
        lp.promising.push_back(std::move(pattern));
    return lp;
}

}  // namespace dualscope
