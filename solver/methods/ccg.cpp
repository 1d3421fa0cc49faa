#include "solver/methods/methods.h"

namespace dualscope {
namespace {

class Classical : public Method {
public:
    void price(Round& round) override { round.priceAtDuals(); }
    bool stopsOnGap() const override { return false; }
};

}  // namespace

MethodInfo ccgMethod() {
    return {"ccg",
            "CCG",
            "Classical column generation: add the one best column at the master's duals.",
            {},
            [](const Options&) -> std::unique_ptr<Method> { return std::make_unique<Classical>(); }};
}

}  // namespace dualscope
