// Marsten, Hogan and Blankenship's Boxstep method.
#include "solver/methods/boxed.h"

namespace dualscope {
namespace {

class Boxstep : public Boxed {
public:
    explicit Boxstep(const Options& options) : Boxed({{boxRadius.valueIn(options), infinity}}) {}

private:
    // The box also moves to the point that solved it. Doubling it makes sure that it reaches an optimum at last.
    void loosen(std::vector<Penalty>& boxes) override { boxes.front().radius *= 2; }
};

}  // namespace

MethodInfo boxstepMethod() {
    return {"boxstep",
            "Boxstep",
            "Confine the duals to a box around the point with the best bound.",
            {boxRadius},
            [](const Options& options) -> std::unique_ptr<Method> { return std::make_unique<Boxstep>(options); }};
}

}  // namespace dualscope
