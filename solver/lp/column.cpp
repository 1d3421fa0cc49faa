#include "solver/lp/column.h"

#include <algorithm>
#include <cmath>

namespace dualscope {

Sparse normalised(Sparse entries) {
    std::stable_sort(entries.begin(), entries.end(), [](const Entry& a, const Entry& b) { return a.index < b.index; });
    std::size_t kept = 0;
    for (const Entry& entry : entries) {
        if (kept > 0 && entries[kept - 1].index == entry.index)
            entries[kept - 1].value += entry.value;
        else
            entries[kept++] = entry;
    }
    entries.resize(kept);
    std::erase_if(entries, [](const Entry& entry) { return entry.value == 0; });
    return entries;
}

double valueAt(const Sparse& entries, int index) {
    const auto found = std::lower_bound(entries.begin(), entries.end(), index,
                                        [](const Entry& entry, int wanted) { return entry.index < wanted; });
    return found != entries.end() && found->index == index ? found->value : 0;
}

Duals blend(double weight, const Duals& a, const Duals& b) {
    Duals result(a.size());
    for (std::size_t i = 0; i < a.size(); ++i) result[i] = weight * a[i] + (1 - weight) * b[i];
    return result;
}

double distance(const Duals& a, const Duals& b, int count) {
    double sum = 0;
    for (int i = 0; i < count; ++i) sum += (a[i] - b[i]) * (a[i] - b[i]);
    return std::sqrt(sum);
}

double signedFor(const Range& row, double price) {
    return (price > 0 && row.lower > -infinity) || (price < 0 && row.upper < infinity) ? price : 0;
}

double leastOver(const Range& range, double price) {
    if (price == 0) return 0;
    return price * (price > 0 ? range.lower : range.upper);
}

}  // namespace dualscope
