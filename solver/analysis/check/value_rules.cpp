// Whether the values, the bounds and the ending fit together.
#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "solver/analysis/check/checked_log.h"
#include "solver/support/text.h"

namespace dualscope {
namespace {

/// Whether the master that follows this iteration may be a worse one.
bool restrictsMaster(const Iteration& record) {
    const auto isForced = [](const ColumnRecord& added) { return added.column.range.lower > 0; };
    return !record.removed.empty() || std::any_of(record.added.begin(), record.added.end(), isForced);
}

/// For each iteration, the one with the best value that its bound must respect, or −1. An earlier value counts only
/// if the master was not restricted since: it may have come from artificial columns, or from before a branching.
std::vector<int> bestValuesFor(const Trace& trace) {
    const auto better = [&](int a, int b) {
        if (b < 0 || !trace[b].rmpValue) return a;
        return a >= 0 && *trace[a].rmpValue <= *trace[b].rmpValue ? a : b;
    };
    std::vector<int> best(trace.size());
    for (int t = trace.size() - 1, later = -1; t >= 0; --t) best[t] = later = better(later, t);
    for (int t = 0, earlier = -1; t < trace.size(); ++t) {
        earlier = better(earlier, t);
        best[t] = better(earlier, best[t]);
        if (restrictsMaster(trace[t])) earlier = -1;
    }
    return best;
}

void describeFalseBound(const CheckedLog& log, int t, int best, Finding& finding) {
    const Iteration& record = log.trace()[t];
    const double bound = *record.bounds.lagrangian;
    finding.evidence = fmt::format("The bound is {}, but the value of {} is {}, which is {}.", log.inSense(bound),
                                   log.iterationName(best), log.inSense(*log.trace()[best].rmpValue),
                                   log.maximises() ? "higher" : "lower");
    const bool addsOnce = record.rmpValue && record.reducedCost && *record.reducedCost < -log.valueNoise(t) &&
                          std::abs(*record.rmpValue + *record.reducedCost - bound) <= log.valueNoise(t);
    finding.cause = addsOnce
                        ? "It is the value plus one reduced cost, which is no bound when several columns are in use."
                        : "Pricing is probably heuristic or misses columns, or the bound is rounded.";
    finding.cure =
        "Take a bound only from exact pricing, and add each block's best reduced cost as often as the block can be "
        "used.";
}

/// An iteration's reduced cost comes without its column, so the newest one stands in for it.
double endingNoise(const CheckedLog& log, int t) {
    const int columns = log.trace().columnCount();
    return std::max(log.reducedCostNoise(columns > 0 ? log.column(columns - 1) : Column(), t), 4 * log.priceNoise(t));
}

}  // namespace

void checkValuesImprove(const CheckedLog& log, Finding& finding) {
    const Trace& trace = log.trace();
    int before = -1;
    for (int t = 0; t < trace.size(); ++t) {
        const auto value = trace[t].rmpValue;
        if (value && before >= 0 &&
            *value - *trace[before].rmpValue > std::max(log.valueNoise(t), log.valueNoise(before)))
            noteBreach(finding, t, [&] {
                finding.evidence = fmt::format("The value {} from {} to {}, though no column was removed.",
                                               log.maximises() ? "fell" : "rose", log.inSense(*trace[before].rmpValue),
                                               log.inSense(*value));
                finding.cause = "The master was probably rebuilt with a column missing, or with other costs or rows.";
                finding.cure =
                    "Keep one model and only add to it. Log a column that is dropped on purpose with \"remove\", and "
                    "start another run when the rows change.";
            });
        if (value) before = t;
        if (restrictsMaster(trace[t])) before = -1;
    }
}

void checkBounds(const CheckedLog& log, Finding& finding) {
    const Trace& trace = log.trace();
    const std::vector<int> best = bestValuesFor(trace);
    for (int t = 0; t < trace.size(); ++t) {
        const auto bound = trace[t].bounds.lagrangian;
        if (!bound || best[t] < 0) continue;
        if (*bound - *trace[best[t]].rmpValue > std::max(log.valueNoise(t), log.valueNoise(best[t])))
            noteBreach(finding, t, [&] { describeFalseBound(log, t, best[t], finding); });
    }
}

void checkEnding(const CheckedLog& log, Finding& finding) {
    const auto end = log.logged().loggedEnd();
    if (log.trace().empty() || !end || lowerCase(end->word) != "optimal") return;
    const Iteration& last = log.trace().back();
    if (!last.rmpValue || !last.reducedCost || *last.reducedCost >= -endingNoise(log, last.index)) return;
    // A degenerate master can be optimal while columns still pay, and a bound proves it.
    if (last.bestBound && std::abs(*last.rmpValue - *last.bestBound) <= log.valueNoise(last.index)) return;
    noteBreach(finding, last.index, [&] {
        finding.evidence =
            fmt::format("The run ends as optimal at {}, but its last reduced cost is {}, so a column still pays.",
                        log.inSense(*last.rmpValue), log.inSense(*last.reducedCost));
        finding.cause = "The loop probably ran into an iteration limit, or its tolerance is too loose.";
        finding.cure =
            "Go on until no column pays and log that iteration too, or end with another word than \"optimal\".";
    });
}

}  // namespace dualscope
