#include "solver/methods/boxed.h"

#include <algorithm>
#include <cmath>

namespace dualscope {
namespace {

double sizeOfRow(const Range& row) {
    const double side = std::isfinite(row.lower) ? row.lower : row.upper;
    return std::isfinite(side) ? std::max(1.0, std::abs(side)) : 1;
}

}  // namespace

double meanPrice(const Duals& duals, int mainRows) {
    double sum = 0;
    for (int r = 0; r < mainRows; ++r) sum += std::abs(duals[r]);
    return sum > 1e-9 ? sum / mainRows : 1;
}

void Boxed::solveMaster(Round& round) {
    followBestPoint(round);
    if (centre_) placeBoxes(round);
    round.solveMaster();
    if (centre_) round.stabiliser() = {centre_, false, boxes_, std::nullopt, !round.masterValue()};
}

void Boxed::price(Round& round) {
    if (!round.priceAtDuals() && round.stabiliser().binding) loosen(boxes_);
    round.stabiliser().centreMoved = followBestPoint(round);
}

bool Boxed::followBestPoint(Round& round) {
    const Proof& proof = round.proof();
    if (proof.point == centreSource_) return false;
    const bool first = !centre_;
    centreSource_ = proof.point;
    centre_ = share(round.formulation().feasiblePoint(*proof.point, proof.best));
    if (first)
        for (Penalty& box : boxes_) box.radius *= meanPrice(*centre_, round.formulation().mainRowCount());
    return true;
}

// A column with +1 in a row and cost c says π ≤ c in the dual; limiting its use to s turns that wall into a slope of s.
void Boxed::placeBoxes(Round& round) {
    const int rows = round.formulation().mainRowCount();
    Master& master = round.master();
    for (int k = countOf(handles_); k < 2 * rows * countOf(boxes_); ++k)
        handles_.push_back(master.addArtificial(k / 2 % rows, k % 2 == 0 ? 1 : -1));
    auto handle = handles_.begin();
    for (const Penalty& box : boxes_) {
        for (int r = 0; r < rows; ++r) {
            const Range& row = round.formulation().rows()[r];
            for (const double side : {1.0, -1.0}) {
                const double edge = (*centre_)[r] + side * box.radius;
                // An edge beyond the prices that the row allows anyway would only add degenerate columns.
                const bool idle = side * edge >= 0 && signedFor(row, side) == 0;
                master.setArtificial(*handle++, side * edge, idle ? 0 : box.slope * sizeOfRow(row));
            }
        }
    }
}

}  // namespace dualscope
