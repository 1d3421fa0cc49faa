#include "solver/methods/methods.h"

namespace dualscope {
namespace {

constexpr Parameter disjointColumns{"columns", "n", "columns per iteration, at most", 1, 1000, 5, true};

class Disjoint : public Method {
public:
    explicit Disjoint(const Options& options) : count_(static_cast<int>(disjointColumns.valueIn(options))) {}

    void price(Round& round) override {
        Duals point = *round.duals();
        for (bool found = round.priceAtDuals(); found && countOf(round.added()) < count_;) {
            for (const Entry& entry : round.added().back().column.rows)
                if (entry.index < round.formulation().mainRowCount()) point[entry.index] = 0;
            found = round.priceAt(share(point), Origin::Disjoint);
        }
    }

    bool stopsOnGap() const override { return false; }

private:
    int count_;
};

}  // namespace

MethodInfo disjointMethod() {
    return {"disjoint",
            "Disjoint",
            "Add the best column, then the best of the rows that it leaves, up to n times.",
            {disjointColumns},
            [](const Options& options) -> std::unique_ptr<Method> { return std::make_unique<Disjoint>(options); },
            Need::Covering};
}

}  // namespace dualscope
