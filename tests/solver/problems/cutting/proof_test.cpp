#include <numeric>

#include "solver/problems/cutting/plans/forced_rolls.h"
#include "solver/problems/cutting/plans/node_lp.h"
#include "solver/problems/cutting/plans/safe_bound.h"
#include "solver/support/wide_sum.h"
#include "tests/support/oracles.h"

namespace dualscope {
namespace {

Order singlePieces(const std::vector<int>& widths, int stock) {
    Order order{{}, {{stock}}};
    for (const int width : widths) order.items.push_back({"", width, 1});
    return order;
}

/// By dynamic programming over the sets of pieces.
int fewestRolls(const std::vector<int>& widths, int stock) {
    std::vector<std::pair<int, int>> best(1U << widths.size(), {countOf(widths) + 1, 0});
    best[0] = {0, stock};
    for (unsigned set = 0; set < best.size(); ++set) {
        const auto [rolls, used] = best[set];
        for (unsigned k = 0; k < widths.size(); ++k) {
            const auto next =
                used + widths[k] <= stock ? std::pair(rolls, used + widths[k]) : std::pair(rolls + 1, widths[k]);
            if ((set >> k & 1U) == 0) best[set | 1U << k] = std::min(best[set | 1U << k], next);
        }
    }
    return best.back().first;
}

std::vector<int> piecesLeftBy(const CuttingProblem& problem, const std::vector<Rolls>& rolls) {
    std::vector<int> widths;
    for (int item = 0; item < problem.itemCount(); ++item) {
        std::int64_t left = problem.demand(item);
        for (const Rolls& group : rolls) left -= group.times * copiesOf(group.pattern.pieces, item);
        widths.insert(widths.end(), left, static_cast<int>(problem.width(item)));
    }
    return widths;
}

}  // namespace

TEST(Integer, AWideSumKnowsItsSignBeyondSixtyFourBits) {
    constexpr std::int64_t large = (std::int64_t{1} << 61) - 1;
    for (const int change : {-1, 0, 1}) {
        WideSum sum;
        sum.add(large, large);
        sum.add(-(large - 1), large + 1);  // leaves 1
        sum.add(change - 1, 1);
        EXPECT_EQ(sum.isPositive(), change > 0);
    }
}

TEST(Integer, NoPricesProveMoreThanTheOptimumAndTheLpsProveItsBound) {
    Random random(8);
    for (int trial = 0; trial < 150; ++trial) {
        SCOPED_TRACE(trial);
        const Order order = randomOrder(random, trial % 3 != 0);
        const CuttingProblem problem(order);
        const auto optimum = fullMasterValue(order, true, true);
        if (!optimum) continue;
        Duals prices = solveOrder(order, "patterns=bounded integer=none").outcome->duals;
        const double below = roundedUp(*fullMasterValue(order, true, false), problem.costStep()) - problem.costStep();
        EXPECT_TRUE(rollsCostMoreThan(problem, prices, below, StopToken::never()));
        for (const double noise : {0.0, 1e-12, 1e-7, 1e-2, 3.0}) {
            for (double& price : prices) price += noise * (random.fraction() - 0.3);
            EXPECT_FALSE(rollsCostMoreThan(problem, prices, *optimum, StopToken::never()));
            EXPECT_FALSE(rollsCostMoreThan(problem, prices, infinity, StopToken::never()));
        }
    }
}

// Three pieces of a third are worth 1 + 3e-9 at these prices, which a solver's tolerance forgives.
TEST(Integer, PricesThatAreFeasibleOnlyWithinAToleranceProveNothing) {
    const CuttingProblem problem(Order{{{"", 10, 3000}}, {{30}}});
    EXPECT_FALSE(rollsCostMoreThan(problem, Duals{1.0 / 3 + 1e-9}, 1000, StopToken::never()));
    EXPECT_TRUE(rollsCostMoreThan(problem, Duals{1.0 / 3 + 1e-9}, 999, StopToken::never()));
}

TEST(Integer, ACutRemovesThreeHalfRolls) {
    const Order order = singlePieces({40, 41, 42}, 100);
    const Cut cut{Cut::Family::SubsetRow, {0, 1, 2}, {}};
    for (const std::string pricing : {"auto", "dp", "cbc"}) {
        const Options options = nodeOptions(withWords({}, optionWords("pricing=" + pricing)));
        EXPECT_NEAR(solveNodeLp(CuttingProblem(order), options, {}, {}, StopToken::never()).bound, 1.5, 1e-9);
        const NodeLp lp = solveNodeLp(CuttingProblem(order, {.cuts = {cut}}), options, {}, {}, StopToken::never());
        EXPECT_NEAR(lp.bound, 2, 1e-9);
        EXPECT_NEAR(lp.duals.back(), 1, 1e-9);
    }
    EXPECT_TRUE(contains(errorOf([&] { CuttingProblem(singlePieces({40, 41}, 100), {.cuts = {cut}}); }), "a cut"));
}

TEST(Integer, ForcedRollsLoseNoPlan) {
    Random random(3);
    int forcedTriples = 0;
    for (int trial = 0; trial < 600; ++trial) {
        SCOPED_TRACE(trial);
        std::vector<int> widths;
        for (int roll = 0; roll < 4; ++roll) {
            const int first = random.between(8, 25), second = random.between(3, 12);
            widths.insert(widths.end(), {first, second, 40 - first - second - (random.chance(0.2) ? 1 : 0)});
        }
        widths.back() = random.between(2, 20);
        const CuttingProblem problem(singlePieces(widths, 40));
        const int optimum = fewestRolls(widths, 40);
        const std::vector<Rolls> forced = forcedRolls(problem, optimum);
        EXPECT_EQ(countOf(forced) + fewestRolls(piecesLeftBy(problem, forced), 40), optimum);
        for (const Rolls& rolls : forced) forcedTriples += rolls.pattern.pieces.size() == 3 ? 1 : 0;
    }
    EXPECT_GT(forcedTriples, 100);
}

// These nearly fill their rolls and have a fractional LP. Pairs that fill a roll then add forced rolls around them.
TEST(Integer, CutsAndForcedRollsKeepTheOptimum) {
    int withCuts = 0, withForcing = 0;
    Random random(4);
    for (int trial = 0; trial < 60; ++trial) {
        SCOPED_TRACE(trial);
        std::vector<int> widths;
        for (const int width : {15, 15, 15, 10, 10, 10, 10, 10, 6, 6, 6, 6, 6, 6, 6, 6, 6})
            if (countOf(widths) < 3 || random.chance(0.8)) widths.push_back(1000 * width - random.between(0, 400));
        int optimum = fewestRolls(widths, 30'000);
        for (int pair = 0; trial % 2 == 0 && pair < 25; ++pair, ++optimum)
            widths.insert(widths.end(), {29'000 + pair, 1000 - pair});
        const Solved run =
            solveOrder(singlePieces(widths, 30'000), trial % 3 == 0 ? "integer=exact" : "method=auto integer=exact");
        EXPECT_EQ(run.plan()->cost, optimum);
        EXPECT_TRUE(run.plan()->optimal);
        withForcing += run.search.size() > 1 && run.search[1].label.ends_with("forced") ? 1 : 0;
        for (int id = 0; id < countOf(run.search); ++id) {
            if (run.search[id].newCuts.empty()) continue;
            ++withCuts;
            const Solved node =
                solved(run.problem->as<Branchable>()->nodeProblem("", rulesOf(run.search, id)), nodeOptions({}));
            EXPECT_GE(*node.outcome->value, *run.search[id].bound - 1e-6);
            EXPECT_LE(*run.search[id].boundBeforeCuts, *run.search[id].bound);
        }
    }
    EXPECT_GT(withCuts, 1);
    EXPECT_GT(withForcing, 1);
}

}  // namespace dualscope
