#include "solver/methods/smoothing.h"

namespace dualscope {
namespace {

constexpr Parameter wentgesWeight{"smoothing", "s", "weight on the centre", 0, 0.99, 0.8, false, true};

/// The centre is the point with the best bound so far.
class Wentges : public Smoothing {
public:
    using Smoothing::Smoothing;

private:
    SharedDuals centre(const Round& round) const override { return round.proof().point; }
};

}  // namespace

MethodInfo wentgesMethod() {
    return {"wentges",
            "Wentges",
            "Price between the duals and the point with the best bound so far.",
            {wentgesWeight},
            [](const Options& options) -> std::unique_ptr<Method> {
                return std::make_unique<Wentges>(wentgesWeight.valueIn(options));
            }};
}

}  // namespace dualscope
