#include "solver/analysis/ailments.h"

#include <fmt/format.h>

#include <algorithm>

#include "solver/analysis/standing.h"
#include "solver/support/text.h"

namespace dualscope {
namespace {

constexpr int leastHeadingIn = 3;
constexpr double mostColumnsKept = 0.25;
constexpr double leastDetour = 3;
constexpr int leastZigzags = 3;
constexpr int leastPlateauSteps = 3;
constexpr double sliver = 0.01;
constexpr double leastTailShare = 0.25;
constexpr int leastTail = 5;

int firstFeasible(const Trace& trace) {
    int t = 0;
    while (t < trace.size() && !trace[t].rmpValue) ++t;
    return t;
}

void findHeadingIn(const Run& run, const Measures& measures, std::vector<Episode>& episodes) {
    const std::vector<double>& distances = measures.distancesToEnd();
    const int first = firstFeasible(run.trace);
    if (first >= countOf(distances)) return;
    int end = first;
    while (end + 1 < countOf(distances) && distances[end] > distances[first] / 2) ++end;
    if (end - first < leastHeadingIn) return;
    const int from = run.trace.columnsAt(first);
    const int to = run.trace.columnsAt(end);
    const auto kept =
        std::count(measures.lastUsed().begin() + from, measures.lastUsed().begin() + to, run.trace.size() - 1);
    if (to > from && static_cast<double>(kept) < mostColumnsKept * (to - from))
        episodes.push_back({Ailment::HeadingIn, first, end - 1, static_cast<double>(kept) / (to - from)});
}

void findOscillation(const Run& run, const Measures& measures, std::vector<Episode>& episodes) {
    const std::vector<Moment>& moments = measures.moments();
    std::vector<int> turns(moments.size());  // how often the iterations' own bound has changed direction so far
    std::optional<double> previous;
    double trend = 0;
    double path = 0;
    for (int t = 0; t < countOf(moments); ++t) {
        const auto bound = run.trace[t].bounds.best();
        const double change =
            bound && previous && std::abs(*bound - *previous) > 1e-9 * (1 + std::abs(*bound)) ? *bound - *previous : 0;
        turns[t] = (t > 0 ? turns[t - 1] : 0) + (change * trend < 0 ? 1 : 0);
        if (change != 0) trend = change;
        if (bound) previous = bound;
        const int from = t - oscillationWindow;
        path += moments[t].step - (from >= 0 ? moments[from].step : 0);
        if (from < 0 || run.trace[from].shortfall || path < leastDetour * moments[t].chord || path < 1e-9 ||
            turns[t] - turns[from] < leastZigzags)
            continue;
        if (!episodes.empty() && episodes.back().ailment == Ailment::Oscillation && episodes.back().last >= from)
            episodes.back().last = t;
        else
            episodes.push_back({Ailment::Oscillation, from, t, 0});
    }
    for (Episode& episode : episodes)
        for (int t = episode.first + 1; episode.ailment == Ailment::Oscillation && t <= episode.last; ++t)
            episode.figure += moments[t].step;
}

void findPlateaus(const Trace& trace, std::vector<Episode>& episodes) {
    for (int first = 0, last = 0; first < trace.size(); first = ++last) {
        const auto value = trace[first].rmpValue;
        while (value && last + 1 < trace.size() &&
               std::abs(trace[last + 1].rmpValue.value_or(infinity) - *value) <= 1e-9 * (1 + std::abs(*value)))
            ++last;
        if (last - first >= leastPlateauSteps) episodes.push_back({Ailment::Plateau, first, last, *value});
    }
}

void findTailingOff(const Run& run, std::vector<Episode>& episodes) {
    const Trace& trace = run.trace;
    const int first = firstFeasible(trace);
    if (!run.outcome || run.outcome->cutShort() || first == trace.size() || !trace.back().rmpValue) return;
    const double end = *trace.back().rmpValue;
    const double fall = *trace[first].rmpValue - end;
    int from = first;
    while (from + 1 < trace.size() && trace[from].rmpValue.value_or(infinity) - end > sliver * fall) ++from;
    const int length = trace.size() - 1 - from;
    if (fall > 1e-9 && length >= leastTail && length >= leastTailShare * (trace.size() - 1))
        episodes.push_back(
            {Ailment::TailingOff, from, trace.size() - 1, static_cast<double>(length) / (trace.size() - 1)});
}

}  // namespace

std::vector<Episode> findAilments(const Run& run, const Measures& measures) {
    std::vector<Episode> episodes;
    findHeadingIn(run, measures, episodes);
    findOscillation(run, measures, episodes);
    findPlateaus(run.trace, episodes);
    findTailingOff(run, episodes);
    return episodes;
}

std::string explain(const Run& run, const Episode& episode) {
    const std::string span = fmt::format("iterations {} to {}", episode.first, episode.last);
    switch (episode.ailment) {
        case Ailment::HeadingIn:
            return fmt::format(
                "Heading-in, {}: the duals have not yet come halfway to their final values, so they ask for the wrong "
                "columns. The final solution uses {} of the columns from this stretch; the rule asks for under {}.",
                span, percentText(episode.figure), percentText(mostColumnsKept));
        case Ailment::Oscillation:
            return fmt::format(
                "Oscillation, {}: the duals travel {} back and forth. Within {} steps they go at least {} times as far "
                "as "
                "the straight way, and the bound changes direction at least {} times.",
                span, priceText(episode.figure), oscillationWindow, leastDetour, leastZigzags);
        case Ailment::Plateau:
            return fmt::format(
                "Plateau, {}: the value stands still at {} for {} steps; the rule asks for {}. New columns change the "
                "duals but cannot be used yet, as is typical of a degenerate master.",
                span, amountText(*run.problem, episode.figure), episode.last - episode.first, leastPlateauSteps);
        case Ailment::TailingOff:
            return fmt::format(
                "Tailing-off, {}: the last {} of the value's improvement takes {} of the iterations; the rule asks for "
                "{}.",
                span, percentText(sliver), percentText(episode.figure), percentText(leastTailShare));
    }
    return {};
}

std::optional<int> roundedValueKnownFrom(const Run& run) {
    const double step = run.problem->costStep().value_or(0);
    if (step == 0) return std::nullopt;
    for (const SharedIteration& record : run.trace.iterations())
        if (record->rmpValue && record->bestBound &&
            roundedUp(*record->bestBound, step) >= roundedUp(*record->rmpValue, step))
            return record->index;
    return std::nullopt;
}

std::string explainRoundedValue(const Run& run, int iteration) {
    const Iteration& record = run.trace[iteration];
    const double rounded = roundedUp(record.bestBound.value_or(0), run.problem->costStep().value_or(1));
    return fmt::format(
        "From iteration {} the rounded-up value is known: the bound {} and the value {} both round up to {}. No plan "
        "can do with less.",
        iteration, shortNumber(record.bestBound.value_or(0)), shortNumber(record.rmpValue.value_or(0)),
        amountText(*run.problem, rounded));
}

}  // namespace dualscope
