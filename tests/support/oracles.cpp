#include "tests/support/oracles.h"

#include "solver/lp/linear_program.h"
#include "solver/lp/mip.h"

namespace dualscope {
namespace {

bool fitsAsStated(const Order& order, const Pattern& pattern, bool bounded) {
    Rational length = order.trim * 2 - order.kerf;
    int pieces = 0;
    for (const auto& [item, copies] : pattern.pieces) {
        if ((bounded || order.binPacking) && copies > order.items[item].demand) return false;
        length = length + (order.items[item].width + order.kerf) * copies;
        pieces += copies;
    }
    return !(order.stocks[pattern.stock].length < length) && (order.maxPieces == 0 || pieces <= order.maxPieces);
}

void extend(const Order& order, bool bounded, const Pattern& pattern, int from, std::vector<Pattern>& all) {
    for (int item = from; item < countOf(order.items); ++item) {
        Pattern longer = pattern;
        for (longer.pieces.emplace_back(item, 1); fitsAsStated(order, longer, bounded); ++longer.pieces.back().second) {
            all.push_back(longer);
            extend(order, bounded, longer, item + 1, all);
        }
    }
}

void expectFeasibleSolution(const Run& run, double optimum) {
    const CuttingProblem& problem = *cuttingOf(*run.problem);
    const Order& order = problem.order();
    std::vector<double> cut(order.items.size()), used(order.stocks.size());
    double cost = 0;
    for (const auto& [column, times] : run.outcome->solution) {
        const Pattern pattern = problem.patternOf(column);
        ASSERT_EQ(column.kind, ColumnKind::Point);
        EXPECT_GT(times, 0);
        EXPECT_TRUE(fitsAsStated(order, pattern, patternsAreBounded(run.options))) << problem.patternText(pattern);
        for (const auto& [item, copies] : pattern.pieces) cut[item] += times * copies;
        used[pattern.stock] += times;
        cost += times * order.stocks[pattern.stock].cost.toDouble();
    }
    EXPECT_NEAR(cost, optimum, 1e-6 * optimum);
    for (int i = 0; i < countOf(cut); ++i)
        EXPECT_GE(cut[i], static_cast<double>(order.items[i].demand) * (1 - 1e-6)) << "item " << i;
    for (int s = 0; s < countOf(used); ++s)
        EXPECT_LE(used[s], order.stocks[s].count ? static_cast<double>(*order.stocks[s].count) + 1e-6 : infinity);
}

}  // namespace

Order randomOrder(Random& random, bool allOptions) {
    Order order;
    order.binPacking = !allOptions && random.chance(0.3);
    const int parts = allOptions && random.chance(0.5) ? 4 : 1;
    for (int i = random.between(2, order.binPacking ? 11 : 6); i > 0; --i) {
        const Rational width = i > 1 && !order.items.empty() && random.chance(0.2)
                                   ? order.items.back().width
                                   : Rational(random.between(11 * parts, 58 * parts), parts);
        order.items.push_back({"", width, order.binPacking ? 1 : random.between(1, random.chance(0.5) ? 4 : 25)});
    }
    order.stocks.push_back({random.between(70, 110), 1, {}});
    if (!allOptions) return order;
    if (random.chance(0.5)) order.kerf = Rational(random.between(1, 16), 8);
    if (random.chance(0.4)) order.trim = Rational(random.between(1, 20), 10);
    if (random.chance(0.3)) order.maxPieces = random.between(2, 4);
    for (int s = random.between(0, 2); s > 0; --s) order.stocks.push_back({random.between(40, 120), 1, {}});
    for (Stock& stock : order.stocks) {
        stock.cost = Rational(stock.length.numerator() / 10 + random.between(0, 3), 2);
        if (random.chance(0.45)) stock.count = random.between(0, 14);
    }
    return order;
}

std::vector<Pattern> allPatterns(const Order& order, bool bounded) {
    std::vector<Pattern> all;
    for (int stock = 0; stock < countOf(order.stocks); ++stock) extend(order, bounded, {stock, {}}, 0, all);
    return all;
}

double worthOf(const Pattern& pattern, const Duals& duals) {
    double worth = 0;
    for (const auto& [item, copies] : pattern.pieces) worth += copies * duals[item];
    return worth;
}

std::optional<double> fullMasterValue(const Order& order, bool bounded, bool whole) {
    LinearModel model;
    for (const Item& item : order.items)
        model.constraints.push_back({"", {}, {static_cast<double>(item.demand), infinity}});
    // A whole variable for each stock's rolls lets CBC branch on what decides the cost.
    for (const Stock& stock : order.stocks) {
        model.constraints.push_back({"", {{countOf(model.variables), -1}}, {0, 0}});
        model.variables.push_back(
            {"", stock.cost.toDouble(), {0, stock.count ? static_cast<double>(*stock.count) : infinity}, true});
    }
    for (const Pattern& pattern : allPatterns(order, bounded)) {
        for (const auto& [item, copies] : pattern.pieces)
            model.constraints[item].terms.push_back({countOf(model.variables), 1.0 * copies});
        model.constraints[order.items.size() + pattern.stock].terms.push_back({countOf(model.variables), 1});
        model.variables.push_back({"", 0, {}, true});
    }
    if (!whole) {
        LinearProgram program(model, StopToken::never());
        return program.solve() == LpStatus::Optimal ? std::optional(program.objective()) : std::nullopt;
    }
    const MipResult result = solveMip(model, {std::nullopt, true, {}}, StopToken::never());
    EXPECT_TRUE(result.proven);
    return result.bound;
}

void expectSound(const Run& run, double optimum) {
    const double slack = 1e-6 * optimum;
    ASSERT_EQ(run.outcome->status, Status::Optimal);
    EXPECT_NEAR(*run.outcome->value, optimum, slack);
    EXPECT_NEAR(*run.outcome->bound, optimum, 2 * slack);
    EXPECT_LE(cuttingOf(*run.problem)->materialBound(), optimum + slack);
    std::optional<double> best;
    for (const SharedIteration& record : run.trace.iterations()) {
        best = std::max(best, record->bounds.best());
        ASSERT_EQ(record->bestBound, best) << "iteration " << record->index;
        ASSERT_LE(best.value_or(0), optimum + slack) << "iteration " << record->index;
        ASSERT_GE(record->rmpValue.value_or(infinity), optimum - slack) << "iteration " << record->index;
    }
    expectFeasibleSolution(run, optimum);
}

}  // namespace dualscope
