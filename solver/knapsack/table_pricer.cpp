#include <fmt/format.h>

#include "solver/knapsack/knapsack.h"
#include "solver/support/errors.h"
#include "solver/support/limits.h"

namespace dualscope {
namespace {

/// best[k][c] is the most value within length c and, under a limit on pieces, k pieces.
class TablePricer : public KnapsackPricer {
public:
    Packing solve(const Knapsack& knapsack, const StopToken& stop) override {
        // A table knows nothing of ties between items, which only branch-and-price asks for.
        if (knapsack.hasTies()) return makeFastPricer()->solve(knapsack, stop);
        const std::vector<Bundle> bundles = bundlesOf(knapsack);
        const Ticks lengths = knapsack.room + 1;
        const int layers = knapsack.maxPieces + 1;
        refuseIfTooLarge(knapsack, static_cast<double>(lengths) * layers);
        const Ticks cells = lengths * layers;
        const auto layersUsed = [&](const Bundle& bundle) {
            return knapsack.maxPieces == 0 ? 0 : bundle.copies * knapsack.items[bundle.item].pieces;
        };

        best_.assign(cells, 0);
        took_.resize(std::max(took_.size(), bundles.size()));
        for (int b = 0; b < countOf(bundles); ++b) {
            const KnapsackItem& item = knapsack.items[bundles[b].item];
            const Ticks size = item.size * bundles[b].copies;
            const double value = item.value * bundles[b].copies;
            const Ticks back = layersUsed(bundles[b]) * lengths + size;
            took_[b].assign(cells, false);
            for (int layer = layers - 1; layer >= layersUsed(bundles[b]); --layer) {
                for (Ticks cell = layer * lengths + knapsack.room; cell >= layer * lengths + size; --cell) {
                    if (cell % 65536 == 0) stop.check();
                    if (best_[cell - back] + value <= best_[cell]) continue;
                    best_[cell] = best_[cell - back] + value;
                    took_[b][cell] = true;
                }
            }
            stop.check();
        }

        Packing packing{{}, best_.back()};
        Ticks cell = cells - 1;
        for (int b = countOf(bundles) - 1; b >= 0; --b) {
            if (!took_[b][cell]) continue;
            packing.pieces.emplace_back(bundles[b].item, bundles[b].copies);
            cell -= layersUsed(bundles[b]) * lengths + knapsack.items[bundles[b].item].size * bundles[b].copies;
        }
        return packing;
    }

private:
    static void refuseIfTooLarge(const Knapsack& knapsack, double cells) {
        double bitsPerCell = 64;
        for (const KnapsackItem& item : knapsack.items) forEachBundle(item.most, [&](int) { ++bitsPerCell; });
        const double bytes = cells * bitsPerCell / 8;
        if (bytes > static_cast<double>(limits::tableBytes))
            throw InputError(
                fmt::format("the dp pricer's table would take {:.0f} MB, and the limit is {} MB; use --pricing auto",
                            bytes / 0x1p20, limits::tableBytes >> 20U));
    }

    std::vector<double> best_;
    std::vector<std::vector<bool>> took_;
};

}  // namespace

std::unique_ptr<KnapsackPricer> makeTablePricer() { return std::make_unique<TablePricer>(); }

}  // namespace dualscope
