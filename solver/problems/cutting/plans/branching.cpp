#include "solver/problems/cutting/plans/branching.h"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <map>

#include "solver/support/text.h"

namespace dualscope {
namespace {

double fractionality(double value) { return std::abs(value - std::round(value)); }

void keepApart(BranchRules& rules, int first, int second) {
    if (std::find(rules.apart[first].begin(), rules.apart[first].end(), second) != rules.apart[first].end()) return;
    rules.apart[first].push_back(second);
    if (first != second) rules.apart[second].push_back(first);
}

std::optional<std::array<Decision, 2>> branchOnStock(const CuttingProblem& problem,
                                                     const std::vector<WeightedPattern>& solution) {
    if (problem.stockCount() == 1) return std::nullopt;  // rounding the bound up does as much
    std::vector<double> rolls(problem.stockCount());
    for (const WeightedPattern& used : solution) rolls[used.pattern.stock] += used.times;
    std::optional<int> chosen;
    const auto score = [&](int stock) { return fractionality(rolls[stock]) * problem.cost(stock); };
    for (int stock = 0; stock < countOf(rolls); ++stock)
        if (fractionality(rolls[stock]) > 1e-6 && (!chosen || score(stock) > score(*chosen))) chosen = stock;
    if (!chosen) return std::nullopt;
    const auto below = static_cast<std::int64_t>(rolls[*chosen]);
    return {{Decision{CuttingRule::AtLeast, *chosen, 0, below + 1}, Decision{CuttingRule::AtMost, *chosen, 0, below}}};
}

}  // namespace

Branch::Branch(CuttingProblem root) : problem_(std::move(root)) {
    for (int item = 0; item < problem_.itemCount(); ++item) madeOf_.push_back({{item, 1}});
}

Branch Branch::child(const Decision& decision, std::vector<Pattern>& patterns) const {
    if (decision.rule == CuttingRule::Together) return joined(decision.first, decision.second, patterns);
    Order order = problem_.order();
    BranchRules rules = problem_.rules();
    if (decision.rule == CuttingRule::Apart) {
        rules.apart.resize(order.items.size());
        keepApart(rules, decision.first, decision.second);
    } else if (decision.rule == CuttingRule::AtMost) {
        order.stocks[decision.first].count = decision.amount;
    } else {
        rules.leastRolls.resize(order.stocks.size());
        rules.leastRolls[decision.first] = decision.amount;
    }
    return {CuttingProblem(std::move(order), std::move(rules)), madeOf_};
}

Branch Branch::joined(int first, int second, std::vector<Pattern>& patterns) const {
    Order order = problem_.order();
    BranchRules rules = problem_.rules();
    const int pair = problem_.itemCount();
    order.items.push_back({problem_.itemLabel(first) + "+" + problem_.itemLabel(second),
                           order.items[first].width + order.items[second].width + order.kerf, 1});
    --order.items[first].demand;
    --order.items[second].demand;
    rules.pieces.resize(pair, 1);
    rules.pieces.push_back(rules.pieces[first] + rules.pieces[second]);
    if (!rules.apart.empty()) {
        rules.apart.emplace_back();
        for (const int part : {first, second})
            for (const int rival : problem_.rules().apart[part]) keepApart(rules, pair, rival);
    }
    const SubProblem sub(std::move(order), std::move(rules));

    for (std::size_t p = 0, count = patterns.size(); p < count; ++p) {
        if (copiesOf(patterns[p].pieces, first) > 0 &&
            copiesOf(patterns[p].pieces, second) > (first == second ? 1 : 0)) {
            Pattern withPair = patterns[p];
            withPair.pieces.insert(withPair.pieces.end(), {{first, -1}, {second, -1}, {pair, 1}});
            withPair.pieces = tidied(std::move(withPair.pieces));
            patterns.push_back(sub.fromParent(std::move(withPair)));
        }
        patterns[p] = sub.fromParent(std::move(patterns[p]));
    }
    std::vector<Pieces> madeOf;
    for (int item = 0; item < sub.problem().itemCount(); ++item) {
        const int earlier = sub.parentItem(item);
        madeOf.push_back(earlier < pair ? madeOf_[earlier] : inRoot({0, {{first, 1}, {second, 1}}}).pieces);
    }
    return {sub.problem(), std::move(madeOf)};
}

Pattern Branch::inRoot(const Pattern& pattern) const {
    Pieces pieces;
    for (const auto& [item, copies] : pattern.pieces)
        for (const auto& [part, each] : madeOf_[item]) pieces.emplace_back(part, each * copies);
    return {pattern.stock, tidied(std::move(pieces))};
}

std::string Branch::describe(const Decision& decision) const {
    if (decision.rule == CuttingRule::Together || decision.rule == CuttingRule::Apart)
        return fmt::format("{} and {} {}", problem_.itemLabel(decision.first), problem_.itemLabel(decision.second),
                           decision.rule == CuttingRule::Together ? "together" : "apart");
    return fmt::format("at {} {} of {}", decision.rule == CuttingRule::AtMost ? "most" : "least",
                       counted(decision.amount, "roll"),
                       problem_.lengthText(problem_.order().stocks[decision.first].length));
}

std::optional<std::array<Decision, 2>> chooseBranching(const CuttingProblem& problem,
                                                       const std::vector<WeightedPattern>& solution) {
    if (auto decisions = branchOnStock(problem, solution)) return decisions;
    std::map<std::pair<int, int>, double> together;
    for (const auto& [pattern, times] : solution) {
        for (auto a = pattern.pieces.begin(); a != pattern.pieces.end(); ++a) {
            if (a->second > 1) together[{a->first, a->first}] += times * a->second * (a->second - 1) / 2;
            for (auto b = a + 1; b != pattern.pieces.end(); ++b)
                together[{a->first, b->first}] += times * a->second * b->second;
        }
    }
    if (together.empty()) return std::nullopt;
    // Wide pairs leave the least freedom, so deciding them moves the bound most.
    const auto score = [&](const auto& entry) {
        return std::pair(fractionality(entry.second) > 1e-6,
                         problem.size(entry.first.first) + problem.size(entry.first.second));
    };
    const auto [first, second] = std::max_element(together.begin(), together.end(), [&](const auto& a, const auto& b) {
                                     return score(a) < score(b);
                                 })->first;
    return {{Decision{CuttingRule::Together, first, second, 0}, Decision{CuttingRule::Apart, first, second, 0}}};
}

}  // namespace dualscope
