#pragma once

// Private to solver/lp: what the CLP and CBC wrappers share.

#include <ClpEventHandler.hpp>
#include <CoinFinite.hpp>

#include <algorithm>
#include <cmath>
#include <stdexcept>

#include "solver/support/stop_token.h"

namespace dualscope::coin {

/// COIN-OR is built with assertions, and a NaN or a huge cost aborts the process, so they are caught here.
inline double checked(double number) {
    if (!(std::abs(number) < 1e24)) throw std::range_error("a number is out of the LP solver's range");
    return number;
}

inline double limit(double bound) { return std::isinf(bound) ? std::copysign(COIN_DBL_MAX, bound) : checked(bound); }

/// CLP clones its handlers, so the token is held by pointer.
class StopHandler : public ClpEventHandler {
public:
    explicit StopHandler(const StopToken& stop) : stop_(&stop) {}
    int event(Event which) override { return which == endOfIteration && stop_->requested() ? 0 : -1; }
    ClpEventHandler* clone() const override { return new StopHandler(*this); }

private:
    const StopToken* stop_;
};

}  // namespace dualscope::coin
