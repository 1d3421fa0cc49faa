#include <algorithm>

#include "solver/methods/methods.h"

namespace dualscope {
namespace {

constexpr int mostColumnsPerItem = 8;

/// Many heuristic columns at a time. Pricing is exact only when
/// the heuristic finds nothing, or to confirm that the value has come down to the material bound.
class Fastest : public Method {
public:
    void price(Round& round) override {
        if (round.gapClosed() || provedByFairPrices(round)) return;
        std::vector<Column> columns = round.formulation().goodMany(*round.duals());
        if (!columns.empty()) {
            round.beginHeuristicPass(round.formulation().pricingValue(*round.duals(), columns));
            offerVaried(round, std::move(columns));
        }
        if (round.added().empty()) round.priceAtDuals();
    }

private:
    bool provedByFairPrices(Round& round) {
        if (!fair_) {
            fair_ = share(round.formulation().fairPrices().value_or(Duals(round.duals()->size())));
            for (int r = 0; r < countOf(*fair_); ++r)
                fairValue_ += leastOver(round.formulation().rows()[r], (*fair_)[r]);
        }
        if (fairPriced_ || round.masterValue().value_or(infinity) > fairValue_ * (1 + 1e-9)) return false;
        fairPriced_ = true;
        round.priceAt(fair_, Origin::FairPrices);
        return round.gapClosed();
    }

    /// The best columns all hold the same few overpriced items, and a few of them are enough to bring those prices
    /// down.
    static void offerVaried(Round& round, std::vector<Column> columns) {
        const int items = round.formulation().mainRowCount();
        const int most = std::max(100, items / 2);
        std::vector<int> uses(items);
        for (Column& column : columns) {
            const auto crowded = [&](const Entry& entry) {
                return entry.index < items && uses[entry.index] >= mostColumnsPerItem;
            };
            if (std::any_of(column.rows.begin(), column.rows.end(), crowded)) continue;
            if (!round.offer(std::move(column), Origin::Heuristic)) continue;
            for (const Entry& entry : round.added().back().column.rows)
                if (entry.index < items) ++uses[entry.index];
            if (countOf(round.added()) >= most) break;
        }
    }

    SharedDuals fair_;
    double fairValue_ = 0;
    bool fairPriced_ = false;
};

}  // namespace

MethodInfo autoMethod() {
    return {
        "auto",
        "Auto",
        "Reach the LP optimum soonest: many heuristic columns at a time, and every shortcut that the problem allows.",
        {},
        [](const Options&) -> std::unique_ptr<Method> { return std::make_unique<Fastest>(); },
        Need::Heuristic,
        true};
}

}  // namespace dualscope
