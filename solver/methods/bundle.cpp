// The proximal bundle method (Lemaréchal; Kiwiel), with the master's columns as the bundle.
#include <algorithm>
#include <cmath>

#include "solver/methods/boxed.h"
#include "solver/methods/proximal_master.h"

namespace dualscope {
namespace {

/// A step is serious when the bound gains this share of what the master promised.
constexpr double seriousShare = 0.1;
/// After so many rounds without a column, the penalty has nothing more to give.
constexpr int patience = 3;

class Bundle : public Method {
public:
    void solveMaster(Round& round) override {
        // Only the plain master's value can end the run, so it is solved whenever the bundle seems to have converged.
        if (!centre_ || fruitless_ > 0) {
            if (round.solveMaster() != LpStatus::Optimal || !centre_ || round.gapClosed() || fruitless_ > patience)
                return;
        }
        round.replaceDuals(
            proximal_.solve(round.master(), round.formulation().rows(), *centre_, spring_, round.master().stopToken()),
            false);
        round.stabiliser() = {centre_, false, {}, spring_, true};
    }

    void price(Round& round) override {
        const bool found = round.priceAtDuals();
        const bool penalised = round.stabiliser().binding;
        fruitless_ = found ? 0 : fruitless_ + 1;
        if (penalised && !found) spring_ /= 2;
        round.stabiliser().centre = centre_;

        const auto bound = round.lastPriced().bounds.best();
        if (!bound) return;
        if (centre_) {
            const double promised = std::max(0.0, round.master().dualValue(*round.duals()) - centreBound_);
            if (*bound - centreBound_ <= (penalised ? seriousShare * promised : 0)) return;  // a null step
        }
        const bool first = !centre_;
        centre_ = share(round.formulation().feasiblePoint(*round.duals(), round.lastBest()));
        centreBound_ = *bound;
        round.stabiliser().centreMoved = true;
        if (first) spring_ = firstSpring(round);
    }

private:
    /// Such that, if no column held them back, the prices would move by about their own size.
    double firstSpring(Round& round) const {
        const int rows = round.formulation().mainRowCount();
        Duals demands;
        for (const Range& row : round.formulation().rows())
            demands.push_back(std::isfinite(row.lower) ? row.lower : (std::isfinite(row.upper) ? row.upper : 0));
        return meanPrice(demands, rows) / meanPrice(*centre_, rows);
    }

    ProximalMaster proximal_;
    SharedDuals centre_;
    double centreBound_ = 0;
    double spring_ = 1;
    int fruitless_ = 0;
};

}  // namespace

MethodInfo bundleMethod() {
    return {"bundle",
            "Bundle",
            "Pull the duals toward a centre with a quadratic penalty, and move the centre after serious steps.",
            {},
            [](const Options&) -> std::unique_ptr<Method> { return std::make_unique<Bundle>(); }};
}

}  // namespace dualscope
