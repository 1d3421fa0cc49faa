#include "solver/pricing/first_fit.h"

#include <algorithm>
#include <limits>

namespace dualscope {
namespace {

constexpr auto plenty = std::numeric_limits<std::int64_t>::max();

/// Returns the pattern and the length that it fills. `open` lists the items still wanted, widest first.
std::pair<Pattern, Ticks> fill(const CuttingProblem& problem, const Remainder& remainder, const std::vector<int>& open,
                               int stock) {
    Pattern pattern{stock, {}};
    Ticks free = problem.room(stock);
    std::int64_t piecesLeft = problem.order().maxPieces > 0 ? problem.order().maxPieces : plenty;
    for (auto next = open.begin();; ++next) {
        next = std::partition_point(next, open.end(), [&](int item) { return problem.size(item) > free; });
        if (next == open.end() || piecesLeft == 0) break;
        const int item = *next;
        const auto copies =
            std::min<std::int64_t>({remainder.demand[item], free / problem.size(item),
                                    problem.mostCopies(item, stock, true), piecesLeft / problem.piecesIn(item)});
        const auto clashes = [&](const auto& piece) { return problem.keptApart(item, piece.first); };
        if (copies == 0 || std::any_of(pattern.pieces.begin(), pattern.pieces.end(), clashes)) continue;
        pattern.pieces.emplace_back(item, static_cast<int>(copies));
        free -= copies * problem.size(item);
        piecesLeft -= copies * problem.piecesIn(item);
    }
    pattern.pieces = tidied(std::move(pattern.pieces));
    return {std::move(pattern), problem.room(stock) - free};
}

}  // namespace

Remainder::Remainder(const CuttingProblem& problem) {
    for (const Item& item : problem.order().items) {
        demand.push_back(item.demand);
        piecesLeft += item.demand;
    }
    for (const Stock& stock : problem.order().stocks) supply.push_back(stock.count.value_or(plenty));
}

std::int64_t Remainder::timesNeeded(const Pattern& pattern) const {
    if (pattern.pieces.empty()) return 0;
    std::int64_t times = supply[pattern.stock];
    for (const auto& [item, copies] : pattern.pieces) times = std::min(times, demand[item] / copies);
    return times;
}

void Remainder::cut(const Pattern& pattern, std::int64_t times) {
    while (times > 0) {
        Pattern needed = pattern;
        for (auto& [item, copies] : needed.pieces)
            copies = static_cast<int>(std::min<std::int64_t>(copies, demand[item]));
        needed.pieces = tidied(std::move(needed.pieces));
        const std::int64_t now = std::min(times, timesNeeded(needed));
        if (now == 0) return;
        for (const auto& [item, copies] : needed.pieces) {
            demand[item] -= now * copies;
            piecesLeft -= now * copies;
        }
        supply[pattern.stock] -= now;
        times -= now;
        rolls.push_back({std::move(needed), now});
    }
}

void cutFirstFit(const CuttingProblem& problem, Remainder& remainder) {
    std::vector<int> open = problem.widestFirst();
    while (!remainder.done()) {
        std::erase_if(open, [&](int item) { return remainder.demand[item] == 0; });
        Pattern best;
        double bestYield = 0;
        for (int stock = 0; stock < problem.stockCount(); ++stock) {
            if (remainder.supply[stock] == 0) continue;
            auto [pattern, filled] = fill(problem, remainder, open, stock);
            const double yield = static_cast<double>(filled) / problem.cost(stock);
            // The widest piece goes first, or shorter ones would use up the only stock that it fits.
            if (copiesOf(pattern.pieces, open.front()) == 0 || yield <= bestYield) continue;
            bestYield = yield;
            best = std::move(pattern);
        }
        if (best.pieces.empty()) return;
        remainder.cut(best, remainder.timesNeeded(best));
    }
}

}  // namespace dualscope
