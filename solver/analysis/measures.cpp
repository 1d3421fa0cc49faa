#include "solver/analysis/measures.h"

#include <algorithm>

namespace dualscope {
namespace {

std::array<double, 5> spreadOf(const Problem& problem, const Duals& duals) {
    std::vector<double> prices(duals.begin(), duals.begin() + problem.mainRowCount());
    if (prices.empty()) return {};
    for (double& price : prices) price *= problem.sign();
    const auto at = [&](int quarters) { return prices.begin() + (countOf(prices) - 1) * quarters / 4; };
    std::nth_element(prices.begin(), at(2), prices.end());
    const double median = *at(2);
    std::nth_element(prices.begin(), at(1), at(2));
    std::nth_element(at(2), at(3), prices.end());
    return {*std::min_element(prices.begin(), at(1) + 1), *at(1), median, *at(3),
            *std::max_element(at(3), prices.end())};
}

}  // namespace

const Duals& leadingPoint(const Iteration& record) {
    const bool smoothed = record.stabiliser.centre && !record.priced.empty();
    return smoothed ? *record.priced.back().duals : *record.duals;
}

void Measures::takeIn(const Run& run, int index) {
    const Iteration& record = run.trace[index];
    const int rows = run.problem->mainRowCount();
    // The first phase's duals are on another scale, so no step leads out of it.
    const auto follows = [&](int back) {
        return index >= back && run.trace[index - back].shortfall.has_value() == record.shortfall.has_value();
    };
    Moment moment;
    moment.seconds = (index > 0 ? moments_.back().seconds : 0) + record.masterSeconds + record.pricingSeconds;
    if (follows(1)) {
        const Iteration& before = run.trace[index - 1];
        moment.step = distance(*record.duals, *before.duals, rows);
        moment.pricedStep = record.stabiliser.centre || before.stabiliser.centre
                                ? distance(leadingPoint(record), leadingPoint(before), rows)
                                : moment.step;
    }
    if (follows(oscillationWindow))
        moment.chord = distance(*record.duals, *run.trace[index - oscillationWindow].duals, rows);
    moment.spread = spreadOf(*run.problem, *record.duals);
    pathLength_ += moment.step;
    pricedPathLength_ += moment.pricedStep;
    moments_.push_back(moment);
    for (const Use& use : record.primal) lastUsed_[use.column] = index;
}

bool Measures::catchUp(const Run& run) {
    lastUsed_.resize(run.trace.columnCount(), -1);
    while (countOf(moments_) < run.trace.size()) takeIn(run, countOf(moments_));
    if (!run.outcome || run.outcome->duals.empty() || countOf(distances_) == run.trace.size()) return false;

    constexpr int pricesPerSlice = 4'000'000;
    const int rows = run.problem->mainRowCount();
    const int end = std::min(run.trace.size(), countOf(unfinishedDistances_) + pricesPerSlice / (rows + 1) + 1);
    for (int t = countOf(unfinishedDistances_); t < end; ++t)
        unfinishedDistances_.push_back(distance(*run.trace[t].duals, run.outcome->duals, rows));
    if (end < run.trace.size()) return true;
    distances_ = std::exchange(unfinishedDistances_, {});
    return false;
}

Measures Measures::cutTo(const Run& past) const {
    Measures cut;
    cut.moments_.assign(moments_.begin(), moments_.begin() + past.trace.size());
    cut.lastUsed_.assign(past.trace.columnCount(), -1);
    for (int t = 0; t < past.trace.size(); ++t) {
        cut.pathLength_ += moments_[t].step;
        cut.pricedPathLength_ += moments_[t].pricedStep;
        for (const Use& use : past.trace[t].primal) cut.lastUsed_[use.column] = t;
    }
    return cut;
}

}  // namespace dualscope
