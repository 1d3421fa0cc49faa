#include "solver/run/solve.h"

#include <algorithm>

#include "solver/engine/engine.h"
#include "solver/integer/planner.h"
#include "solver/methods/methods.h"
#include "solver/model/limits.h"
#include "solver/support/errors.h"
#include "solver/support/work_clock.h"

namespace dualscope {
namespace {

std::optional<double> relaxationOf(const BlockModel& model, const StopToken& stop) {
    try {
        LinearProgram program(model.model(), stop);
        if (program.solve() == LpStatus::Optimal) return program.objective() + model.sign() * model.model().constant;
    } catch (const Interrupted&) {
        // The engine notices the same stop, and reports it.
    } catch (const NumericalTrouble&) {
        // Column generation does not need the relaxation.
    }
    return std::nullopt;
}

/// The simplex method's time grows with rows × variables, so a large model's relaxation must not hold up the start.
bool relaxationComesLast(const BlockModel& model) {
    constexpr double mostCells = 5e7;
    return 1.0 * countOf(model.model().constraints) * countOf(model.model().variables) > mostCells;
}

std::optional<double> lateRelaxationOf(const BlockModel& model, const Outcome& outcome, const StopToken& stop) {
    if (outcome.impossible() || outcome.cutShort()) return std::nullopt;
    if (model.hasIntegers()) return relaxationOf(model, stop);
    // Without integer variables, the master is the same LP.
    return outcome.status == Status::Optimal ? outcome.value : std::nullopt;
}

void generateColumns(Run& run, Engine& engine, Recording recording, const RunObserver& observer) {
    std::size_t bytes = 0;
    for (const SharedIteration& record : run.trace.iterations()) bytes += record->bytes();
    while (!engine.finished()) {
        const SharedIteration record = engine.step();
        if (!record) continue;
        if (recording != Recording::None) {
            run.trace.append(record);
            bytes += record->bytes();
            if (bytes > limits::traceBytes && !engine.finished()) engine.stopWith(Status::MemoryLimit);
        }
        if (observer.onIteration) observer.onIteration(record, engine.finished());
    }
}

IntegerOutcome makePlan(Run& run, const Options& options, const ColumnPool& columns, const StopToken& stop,
                        const RunObserver& observer) {
    if (options.integer == IntegerMethod::None || run.outcome->impossible()) return {};
    const WorkClock watch;
    const auto onNode = [&](const SearchNode& node) {
        run.search.push_back(node);
        if (observer.onNode) observer.onNode(node);
    };
    const Problem& problem = *run.problem;
    IntegerOutcome result = problem.cutting()
                                ? planCutting(*problem.cutting(), options, *run.outcome, columns, onNode, stop)
                                : planModel(*problem.blocks(), options, *run.outcome, columns, stop);
    result.seconds = watch.seconds();
    return result;
}

}  // namespace

void solve(Run& run, Recording recording, StopToken& stop, const RunObserver& observer) {
    checkOptions(*run.problem, run.options);
    const Options options = adjusted(run.options);
    // A cutting problem's first master is mostly quick. With some grace, even the shortest limit leaves a value.
    const Stopwatch sinceStart;
    const double shortestLimit = run.problem->cutting() ? graceSeconds : 0;
    stop.setTimeLimit(options.timeLimit ? std::optional(std::max(*options.timeLimit, shortestLimit)) : std::nullopt);
    run.outcome.reset();
    run.integer.reset();
    run.search.clear();
    const BlockModel* model = run.problem->blocks();
    if (model != nullptr && !run.relaxation && !relaxationComesLast(*model))
        run.relaxation = relaxationOf(*model, stop);

    EngineSettings settings;
    settings.tolerance = options.tolerance;
    settings.dualCuts = options.dualCuts;
    settings.maxIterations = options.maxIterations;
    settings.showTrueValues = recording == Recording::Full;
    settings.knownBounded = run.relaxation.has_value();
    settings.knownFeasible = model != nullptr && run.relaxation && !model->hasIntegers();
    const auto formulation = formulate(*run.problem, options, stop);
    Engine engine(*formulation, methodNamed(options.method).make(options), std::move(settings), stop);
    engine.resume(run.trace);
    engine.step();
    if (options.timeLimit) stop.setTimeLimit(*options.timeLimit - sinceStart.seconds());
    if (!run.trace.begun() && engine.startColumns()) {
        run.trace.begin(engine.startColumns());
        if (observer.onStart) observer.onStart(run.trace.start(), run.relaxation);
    }
    generateColumns(run, engine, recording, observer);
    run.outcome = engine.outcome();
    if (observer.onOutcome) observer.onOutcome(*run.outcome);
    run.integer = makePlan(run, options, engine.columns(), stop, observer);
    if (model != nullptr && !run.relaxation && relaxationComesLast(*model))
        run.relaxation = lateRelaxationOf(*model, *run.outcome, stop);
}

Run continued(const Run& run, Options options) {
    const Options before = adjusted(run.options);
    const Options after = adjusted(options);
    if (before.bounded != after.bounded || before.dualCuts != after.dualCuts || before.mergeWidths != after.mergeWidths)
        throw InputError("a run cannot go on with other --patterns, --dual-cuts or --merge-widths than it began with");
    Run next(run.problem, std::move(options));
    next.trace = run.trace.resumable();
    next.relaxation = run.relaxation;
    return next;
}

Run solved(SharedProblem problem, Options options) {
    Run run(std::move(problem), std::move(options));
    StopToken stop;
    solve(run, Recording::Full, stop);
    return run;
}

}  // namespace dualscope
