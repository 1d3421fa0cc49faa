#pragma once

#include "solver/methods/methods.h"

namespace dualscope {

/// What Neame's and Wentges's methods share: pricing between a centre and the duals, and what follows a mis-price.
class Smoothing : public Method {
public:
    /// The weight may be `automatic`.
    explicit Smoothing(double weight) : adapts_(weight == automatic), weight_(adapts_ ? 0.5 : weight) {}

    void price(Round& round) final;

protected:
    /// Null while there is none.
    virtual SharedDuals centre(const Round& round) const = 0;
    virtual void priced(const SharedDuals& /*point*/) {}

private:
    void adapt(Round& round, const Duals& centre);

    bool adapts_;
    double weight_;
};

}  // namespace dualscope
