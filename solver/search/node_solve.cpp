#include "solver/search/node_solve.h"

#include <algorithm>

#include "solver/engine/engine.h"
#include "solver/methods/methods.h"
#include "solver/search/plan.h"

namespace dualscope {
namespace {

constexpr int inheritedPerRow = 4;

void addLeastReducedCosts(std::vector<Column>& columns, const ColumnPool& pool, const Duals& duals, int count) {
    std::vector<std::pair<double, int>> ranked;
    ranked.reserve(pool.size());
    for (int id = 0; id < pool.size(); ++id) ranked.emplace_back(std::max(1e-9, reducedCost(pool[id], duals)), -id);
    std::sort(ranked.begin(), ranked.end());
    ranked.resize(std::min(countOf(ranked), count));
    for (const auto& entry : ranked) columns.push_back(pool[-entry.second]);
}

}  // namespace

Options optionsInNode(Options options) {
    options.dualCuts = false;
    options.tolerance = 1e-9;
    options.timeLimit.reset();
    options.maxIterations.reset();
    options.integer = IntegerMethod::None;
    return options;
}

NodeSolve solveNode(Formulation& formulation, const Options& options, std::vector<Column> inherited,
                    const NodeGoal& goal, const StopToken& stop) {
    const auto cutOff = [&](double bound) { return roundedUp(bound, goal.step) > goal.cutoff - goal.step / 2; };
    EngineSettings settings;
    settings.tolerance = options.tolerance;
    settings.inherited = std::move(inherited);
    settings.enough = [&](double bound, std::optional<double> value) {
        bound = std::max(bound, goal.knownBound);
        return cutOff(bound) || (value && *value <= bound + 1e-8 * goal.step);
    };
    Engine engine(formulation, methodNamed(options.method).make(options), std::move(settings), stop);
    while (!engine.finished()) engine.step();
    Outcome outcome = engine.outcome();
    stop.check();
    if (outcome.status == Status::MemoryLimit) throw MemoryFull();

    NodeSolve node;
    node.iterations = outcome.lastIteration;
    if (outcome.status == Status::Infeasible) return node;
    node.bound = std::max(goal.knownBound, outcome.bound.value_or(-infinity));
    node.value = outcome.value.value_or(infinity);
    node.duals = outcome.duals;
    if (cutOff(node.bound) || outcome.duals.empty()) return node;
    node.solution = std::move(outcome.solution);
    for (const WeightedColumn& used : node.solution) node.promising.push_back(used.column);
    addLeastReducedCosts(node.promising, engine.columns(), outcome.duals,
                         inheritedPerRow * formulation.mainRowCount() + 20);
    return node;
}

}  // namespace dualscope
