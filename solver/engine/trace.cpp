#include "solver/engine/trace.h"

namespace dualscope {

std::size_t Iteration::bytes() const {
    const auto columnBytes = [](const Column& column) {
        return (column.rows.size() + column.point.size()) * sizeof(Entry);
    };
    std::size_t total = sizeof(Iteration) + duals->size() * sizeof(double) + primal.size() * sizeof(Use);
    for (const PricedPoint& point : priced) {
        total += sizeof(PricedPoint) + (point.duals == duals ? 0 : duals->size() * sizeof(double));
        for (const Offer& offer : point.offers) total += sizeof(Offer) + columnBytes(offer.column);
    }
    for (const ColumnRecord& record : added) total += sizeof(ColumnRecord) + columnBytes(record.column);
    return total;
}

void Trace::begin(SharedColumns start) {
    *this = {};
    start_ = std::move(start);
    for (const ColumnRecord& record : *start_) columns_.push_back(&record);
    removedAfter_.resize(columns_.size(), never);
}

void Trace::append(SharedIteration iteration) {
    columnsAt_.push_back(columnCount());
    for (const ColumnRecord& record : iteration->added) columns_.push_back(&record);
    removedAfter_.resize(columns_.size(), never);
    for (const int id : iteration->removed) removedAfter_[id] = size();
    if (iteration->droppedCuts) cutsDroppedAt_ = size();
    iterations_.push_back(std::move(iteration));
}

Trace Trace::firstIterations(int count) const {
    Trace part;
    if (begun()) part.begin(start_);
    for (int t = 0; t < count; ++t) part.append(iterations_[t]);
    return part;
}

Trace Trace::resumable() const { return firstIterations(empty() || !back().added.empty() ? size() : size() - 1); }

Trace Trace::branched(int iteration, Column column) const {
    Iteration changed = (*this)[iteration];
    for (PricedPoint& point : changed.priced)
        for (Offer& offer : point.offers)
            if (offer.verdict == Verdict::Added)
                offer.verdict = offer.column == column ? Verdict::Added : Verdict::NotNeeded;
    const double cost = reducedCost(column, *changed.duals) - (changed.shortfall ? column.cost : 0);
    changed.added = {{std::move(column), Origin::User, iteration, cost}};
    changed.droppedCuts = false;
    Trace branch = firstIterations(iteration);
    branch.append(std::make_shared<const Iteration>(std::move(changed)));
    return branch;
}

}  // namespace dualscope
