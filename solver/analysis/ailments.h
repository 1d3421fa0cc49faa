#pragma once

#include <optional>
#include <string>
#include <vector>

#include "solver/analysis/measures.h"

namespace dualscope {

enum class Ailment { HeadingIn, Oscillation, Plateau, TailingOff };

inline constexpr std::array<std::string_view, 4> ailmentNames{"heading-in", "oscillation", "plateau", "tailing-off"};

/// A stretch of iterations, both ends included.
struct Episode {
    Ailment ailment = Ailment::Plateau;
    int first = 0;
    int last = 0;
    double figure = 0;  ///< the one that its rule turns on
};

/// The rules are in explain() and docs/methods.md. Heading-in and tailing-off can be told only once the run has ended.
std::vector<Episode> findAilments(const Run& run, const Measures& measures);
std::string explain(const Run& run, const Episode& episode);
/// How hard the prices swing on the way from one iteration to a later one: from 0 to 1, on one scale for all runs.
double oscillationIntensity(const Measures& measures, int from, int to);

/// The first iteration at which bound and value round up to the same cost. Only for problems whose costs come in steps.
std::optional<int> roundedValueKnownFrom(const Run& run);
std::string explainRoundedValue(const Run& run, int iteration);

}  // namespace dualscope
