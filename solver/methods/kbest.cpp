#include "solver/methods/methods.h"

namespace dualscope {
namespace {

constexpr Parameter kbestColumns{"columns", "n", "columns per iteration, at most", 1, 1000, 5, true};

class KBest : public Method {
public:
    explicit KBest(const Options& options) : count_(static_cast<int>(kbestColumns.valueIn(options))) {}

    void price(Round& round) override {
        if (!round.priceAtDuals() || count_ == 1) return;
        for (Column& column : round.formulation().bestFew(*round.duals(), count_, 0))
            if (countOf(round.added()) < count_) round.offer(std::move(column), Origin::RunnerUp);
    }

    bool stopsOnGap() const override { return false; }

private:
    int count_;
};

}  // namespace

MethodInfo kBestMethod() {
    return {"kbest",
            "k-best",
            "Add the n best columns at the master's duals.",
            {kbestColumns},
            [](const Options& options) -> std::unique_ptr<Method> { return std::make_unique<KBest>(options); },
            Need::RankedColumns};
}

}  // namespace dualscope
