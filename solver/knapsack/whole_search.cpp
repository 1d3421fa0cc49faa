#include "solver/knapsack/whole_search.h"

#include <limits>
#include <optional>

#include <cmath>
#include "solver/knapsack/bound_table.h"
#include "solver/knapsack/reduced_knapsack.h"
#include "solver/knapsack/ties.h"

namespace dualscope {
namespace {

constexpr double mostWholeEntries = 2e7;
constexpr std::int64_t mostWholeSteps = 200'000'000;

class WholeSearch {
public:
    WholeSearch(const Knapsack& knapsack, std::int64_t limit, const StopToken& stop)
        : knapsack_(knapsack), limit_(limit), stop_(stop), ties_(knapsack) {}

    /// None if the steps do not suffice.
    std::optional<bool> findsNone(int shift, bool countPieces, std::int64_t steps) {
        table_.build(knapsack_, shift, countPieces);
        stepsLeft_ = steps;
        const int pieces = knapsack_.maxPieces > 0 ? knapsack_.maxPieces : std::numeric_limits<int>::max();
        const bool none = staysWithin(0, knapsack_.room, pieces, 0);
        return stepsLeft_ < 0 ? std::nullopt : std::optional(none);
    }

private:
    bool staysWithin(int first, Ticks free, int piecesLeft, std::int64_t value) {
        if (value > limit_) return false;
        for (int i = first; i < countOf(knapsack_.items) && value + table_.bound(i, free, piecesLeft) > limit_; ++i) {
            if (--stepsLeft_ < 0) return false;
            if (stepsLeft_ % 16384 == 0) stop_.check();
            const KnapsackItem& item = knapsack_.items[i];
            if (item.size > free || ties_.blocks(i)) continue;
            const std::int64_t paid = value - ties_.feeFor(i);
            bool within = true;
            ties_.add(i);
            for (auto copies = std::min<Ticks>({item.most, free / item.size, piecesLeft / item.pieces});
                 within && copies > 0; --copies, --stepsLeft_)
                within =
                    staysWithin(i + 1, free - copies * item.size, piecesLeft - static_cast<int>(copies) * item.pieces,
                                paid + copies * static_cast<std::int64_t>(item.value));
            ties_.remove(i);
            if (!within) return false;
        }
        return true;
    }

    const Knapsack& knapsack_;
    const std::int64_t limit_;
    const StopToken& stop_;
    Ties<std::int64_t> ties_;
    WholeBoundTable table_;
    std::int64_t stepsLeft_ = 0;
};

}  // namespace

bool noPackingExceeds(const Knapsack& full, std::int64_t limit, const StopToken& stop) {
    // Reducing only compares values, so it is exact too.
    ReducedKnapsack reduced;
    reduced.reduce(full);
    const Knapsack& knapsack = reduced.knapsack();
    WholeSearch search(knapsack, limit, stop);
    int shift = WholeBoundTable::shiftFor(knapsack.room, 64);
    const bool countPieces =
        knapsack.maxPieces > 0 && WholeBoundTable::entriesFor(knapsack, shift, true) <= mostWholeEntries;
    // Ever finer tables, each searched for about as long as it took to build.
    for (;; shift = std::max(0, shift - 2)) {
        const double entries = WholeBoundTable::entriesFor(knapsack, shift, countPieces);
        const bool finest = shift == 0 || 4 * entries > mostWholeEntries;
        const std::optional<bool> none =
            search.findsNone(shift, countPieces, finest ? mostWholeSteps : static_cast<std::int64_t>(entries));
        if (none || finest) return none.value_or(false);
    }
}

double wholeMagnitude(const Knapsack& knapsack) {
    double sum = 0;
    double steepest = 0;
    for (const KnapsackItem& item : knapsack.items) {
        sum += std::abs(item.value) * item.most;
        steepest = std::max(steepest, item.value / static_cast<double>(item.size));
    }
    for (const Fee& fee : knapsack.fees) sum += fee.amount;
    return 2 * (sum + steepest * static_cast<double>(knapsack.room));
}

}  // namespace dualscope
