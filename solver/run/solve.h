#pragma once

#include <functional>

#include "solver/run/run.h"

namespace dualscope {

/// Each is called on the solving thread as soon as its part of the run is known, and may be empty.
struct RunObserver {
    std::function<void(const SharedColumns&, std::optional<double> relaxation)> onStart;
    std::function<void(const SharedIteration&, bool last)> onIteration;
    std::function<void(const Outcome&)> onOutcome;
    std::function<void(const SearchNode&)> onNode;
};

enum class Recording {
    None,   ///< no trace is kept
    Plain,  ///< a trace, but no LP is solved for it alone
    Full,   ///< with a true RMP value in every iteration
};

/// Solves the run to its end, going on from its trace if it has one. It sets the token's time limit from the options.
/// Throws InputError.
void solve(Run& run, Recording recording, StopToken& stop, const RunObserver& observer = {});

/// A run that solve() will take up where this one stopped. Throws InputError if the options do not suit its columns.
Run continued(const Run& run, Options options);

inline Options withoutLimits(Options options) {
    options.timeLimit.reset();
    options.maxIterations.reset();
    return options;
}

/// A whole run, with its full trace.
Run solved(SharedProblem problem, Options options);

}  // namespace dualscope
