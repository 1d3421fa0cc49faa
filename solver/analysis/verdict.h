#pragma once

#include <optional>
#include <string>

#include "solver/analysis/measures.h"

namespace dualscope {

/// What a run comes to, in its own numbers.
struct RunVerdict {
    std::string text;
    /// The run's options, with the method that addresses its longest ailment. None if there is no such method, or the
    /// problem cannot be solved again.
    std::optional<Options> rival;
};

/// None until column generation has ended, and for a problem without an optimum.
std::optional<RunVerdict> verdictOn(const Run& run, const Measures& measures);

}  // namespace dualscope
