#include "solver/analysis/inspection.h"

#include <fmt/format.h>

#include <algorithm>

#include "solver/decomposition/cutting_bounds.h"
#include "solver/decomposition/width_groups.h"
#include "solver/engine/column_pool.h"
#include "solver/methods/methods.h"
#include "solver/support/text.h"

namespace dualscope {
namespace {

void shareAmongMergedRows(const CuttingProblem& problem, std::vector<double>& activity) {
    const WidthGroups groups(problem, true);
    for (const int leader : groups.leaders()) {
        double covered = 0;
        double demanded = 0;
        for (const int item : groups.members(leader)) {
            covered += activity[item];
            demanded += static_cast<double>(problem.demand(item));
        }
        for (const int item : groups.members(leader))
            activity[item] = covered * static_cast<double>(problem.demand(item)) / demanded;
    }
}

bool masterHolds(const Run& run, int iteration, const Column& column) {
    const Options options = adjusted(run.options);
    const ColumnPool pool(run.problem->rows(), formulate(*run.problem, options, StopToken::never())->mergedRows());
    for (int id = 0; id < run.trace.columnsAt(iteration); ++id)
        if (pool.alike(run.trace.column(id).column, column)) return true;
    return false;
}

}  // namespace

std::vector<DualFacts> dualFacts(const Run& run, int iteration) {
    const Problem& problem = *run.problem;
    const CuttingProblem* cutting = problem.cutting();
    const Iteration& record = run.trace[iteration];
    std::vector<double> activity(problem.rowCount());
    for (const Use& use : record.primal)
        for (const Entry& entry : run.trace.column(use.column).column.rows)
            activity[entry.index] += use.times * entry.value;
    if (cutting && adjusted(run.options).mergeWidths) shareAmongMergedRows(*cutting, activity);

    std::vector<DualFacts> facts(problem.rowCount());
    for (int r = 0; r < countOf(facts); ++r) {
        DualFacts& row = facts[r];
        row.value = problem.sign() * (*record.duals)[r];
        if (iteration > 0) row.change = row.value - problem.sign() * (*run.trace[iteration - 1].duals)[r];
        if (cutting && r < cutting->itemCount()) row.fairPrice = cutting->fairPrice(r, row.value);
        row.slack = std::min(activity[r] - problem.rows()[r].lower, problem.rows()[r].upper - activity[r]);
        if (std::abs(row.slack) < 1e-8) row.slack = 0;
    }
    return facts;
}

int columnsAt(const Run& run, Cursor cursor) {
    return run.trace.columnsAt(cursor.iteration) +
           (cursor.phase == Phase::Update ? countOf(run.trace[cursor.iteration].added) : 0);
}

std::vector<double> usageAt(const Run& run, int iteration) {
    std::vector<double> usage(columnsAt(run, {iteration, Phase::Update}));
    for (const Use& use : run.trace[iteration].primal) usage[use.column] = use.times;
    return usage;
}

double reducedCostAt(const Run& run, int iteration, const Column& column) {
    const Iteration& record = run.trace[iteration];
    const double cost = reducedCost(column, *record.duals) - (record.shortfall ? column.cost : 0);
    return std::abs(cost) < 1e-10 * (1 + std::abs(column.cost)) ? 0 : run.problem->sign() * cost;
}

std::vector<SolutionEntry> solutionAt(const Run& run, int iteration) {
    std::vector<char> usedBefore(run.trace.columnsAt(iteration), iteration == 0 ? 1 : 0);
    const std::vector<Use>& before = run.trace[std::max(0, iteration - 1)].primal;
    for (const Use& use : before) usedBefore[use.column] = 1;
    std::vector<SolutionEntry> entries;
    for (const Use& use : run.trace[iteration].primal) {
        entries.push_back({use.column, use.times, usedBefore[use.column] != 0 ? Change::None : Change::Entered});
        usedBefore[use.column] = 0;
    }
    for (const Use& use : before)
        if (usedBefore[use.column] != 0) entries.push_back({use.column, 0, Change::Left});
    const auto rank = [&](const SolutionEntry& entry) {
        const int group = entry.change == Change::Entered ? 0 : (entry.change == Change::None ? 1 : 2);
        return std::tuple(run.trace.column(entry.column).column.kind == ColumnKind::Exchange, group, -entry.times,
                          entry.column);
    };
    std::sort(entries.begin(), entries.end(),
              [&](const SolutionEntry& a, const SolutionEntry& b) { return rank(a) < rank(b); });
    return entries;
}

std::vector<double> valuesAt(const Run& run, int iteration) {
    std::vector<WeightedColumn> solution;
    for (const Use& use : run.trace[iteration].primal)
        solution.push_back({run.trace.column(use.column).column, use.times});
    return run.problem->blocks()->recover(solution);
}

Advice adviseOn(const Run& run, int iteration, const Pattern& pattern) {
    const CuttingProblem& problem = *run.problem->cutting();

    const Column column = problem.columnOf(pattern);
    Advice advice;
    advice.worth = cutting::worth(problem, column, *run.trace[iteration].duals);
    advice.reducedCost = reducedCostAt(run, iteration, column);

    const std::string sum = fmt::format("Its pieces are worth {} and the roll costs {}, so its reduced cost is {}.",
                                        priceText(advice.worth), priceText(advice.worth + advice.reducedCost),
                                        priceText(advice.reducedCost));
    if (pattern.pieces.empty()) {
        advice.text = fmt::format("Fill the roll with pieces that are together worth more than its cost of {}.",
                                  priceText(advice.reducedCost));
    } else if (auto reason = problem.whyNotAllowed(pattern, run.options.bounded)) {
        advice.allowed = false;
        advice.text = std::move(*reason);
    } else if (masterHolds(run, iteration, column)) {
        advice.text = sum + " The master has this pattern already, so adding it does not help.";
    } else {
        advice.acceptable = advice.reducedCost < -1e-9 * column.cost;
        advice.text = sum + (advice.acceptable ? " That is negative, so the pattern helps."
                                               : " That is not negative, so the master would not use it.");
    }
    return advice;
}

Pattern bestPatternAt(const Run& run, int iteration, const StopToken& stop) {
    Options options = run.options;
    options.pricing = Pricing::Auto;
    const std::vector<Column> best =
        formulate(*run.problem, options, stop)->price(*run.trace[iteration].duals, Goal::Optimise);
    const auto less = [&](const Column& a, const Column& b) {
        return reducedCostAt(run, iteration, a) < reducedCostAt(run, iteration, b);
    };
    return run.problem->cutting()->patternOf(*std::min_element(best.begin(), best.end(), less));
}

std::string hintToward(const Run& run, int iteration, const Pattern& pattern, const Pattern& best) {
    const CuttingProblem& problem = *run.problem->cutting();
    const double least = reducedCostAt(run, iteration, problem.columnOf(best));
    if (least > -1e-9 * problem.cost(best.stock))
        return "No pattern has a negative reduced cost at these prices, so there is nothing left to find.";
    const bool allowed = !problem.whyNotAllowed(pattern, run.options.bounded);
    if (allowed && reducedCostAt(run, iteration, problem.columnOf(pattern)) <= least + 1e-9)
        return "No pattern is better than yours.";
    if (pattern.stock != best.stock)
        return "The best pattern is cut from the stock of length " +
               problem.lengthText(problem.order().stocks[best.stock].length) + ".";
    for (const auto& [item, copies] : pattern.pieces)
        if (copies > copiesOf(best.pieces, item))
            return "Take out a piece of " + run.problem->uniqueRowLabel(item) + ": its length can earn more.";
    for (const auto& [item, copies] : best.pieces)
        if (copies > copiesOf(pattern.pieces, item))
            return fmt::format("Add a piece of {}, which earns {}.", run.problem->uniqueRowLabel(item),
                               priceText((*run.trace[iteration].duals)[item]));
    return {};
}

}  // namespace dualscope
