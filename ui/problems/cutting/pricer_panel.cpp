#include "ui/problems/cutting/pricer_panel.h"

#include "solver/analysis/advice.h"
#include "solver/analysis/inspection.h"
#include "solver/run/solve.h"
#include "solver/support/errors.h"
#include "ui/common/widgets.h"

namespace dualscope {

namespace {

Draft draftOf(const Pattern& pattern) { return {pattern.stock, pattern.pieces}; }

}  // namespace

PricerPanel::PricerPanel(Workspace& workspace)
    : workspace_(workspace),
      advice_(makeLabel({}, "", true)),
      builder_(new PatternBuilder(advice_)),
      add_(makeButton("Add it and go on from here",
                      "Starts a new branch with your pattern; the original run stays pinned", [this] { branch(); })) {
    advice_->setAlignment(Qt::AlignTop);
    builder_->onChange = [this] {
        workspace_.playback().pause();  // or the prices would change under one's hands
        advise();
    };
    const auto guarded = [this](auto action) {
        return [=, this] {
            if (!ready()) return;
            workspace_.playback().pause();
            workspace_.attempt(action);
        };
    };
    auto* hint = makeButton("Hint", "One step toward the best pattern", guarded([this] {
                                advice_->setText(qt(hintToward(workspace_.run(), workspace_.cursor().iteration,
                                                               draftOf(builder_->pattern()), draftOf(best()))));
                            }));
    auto* solve =
        makeButton("Best", "Show the best pattern at these prices", guarded([this] { builder_->setPattern(best()); }));
    auto* clear = makeButton("Clear", "Empty the roll", [this] {
        builder_->setPattern({builder_->pattern().stock, {}});
    });
    QVBoxLayout* layout = columnIn(this, 0, 4);
    layout->addWidget(builder_, 1);
    layout->addLayout(rowOf({clear, hint, solve}));
    layout->addWidget(add_);
    workspace.follow(this, changed::cursor | changed::data, [this](unsigned) { refresh(); });
}

bool PricerPanel::ready() const { return workspace_.run().problem == offered_ && !workspace_.run().trace.empty(); }

void PricerPanel::refresh() {
    const Run& run = workspace_.run();
    offered_ = cuttingOf(*run.problem) ? run.problem : nullptr;
    setEnabled(ready());
    if (ready()) builder_->offer(run.problem, run.trace[workspace_.cursor().iteration].duals, workspace_.look());
    advice_->setMinimumHeight(3 * fontMetrics().lineSpacing());
    advise();
}

void PricerPanel::advise() {
    if (!ready()) return;
    const Advice advice = adviseOn(workspace_.run(), workspace_.cursor().iteration, draftOf(builder_->pattern()));
    advice_->setText(qt(advice.text));
    restyle(advice_, "objectName", advice.acceptable ? "good" : (advice.allowed ? "" : "bad"));
    add_->setEnabled(advice.acceptable);
}

Pattern PricerPanel::best() const {
    StopToken patience;
    patience.setTimeLimit(2);
    try {
        const Draft draft =
            bestDraftAt(workspace_.run(), *workspace_.run().trace[workspace_.cursor().iteration].duals, patience);
        return {draft.source, draft.picks};
    } catch (const Interrupted&) {
        throw InputError("finding the best pattern at these prices takes too long to wait for; step the run instead");
    }
}

void PricerPanel::branch() {
    const int iteration = workspace_.cursor().iteration;
    const Run& run = workspace_.run();
    if (!ready() || !adviseOn(run, iteration, draftOf(builder_->pattern())).acceptable) return;
    Run next(run.problem, withoutLimits(run.options));
    next.trace = run.trace.branched(iteration, cuttingOf(*run.problem)->columnOf(builder_->pattern()));
    builder_->setPattern({builder_->pattern().stock, {}});
    workspace_.attempt(
        [&] { workspace_.openBeside(std::move(next), "your branch at iteration " + std::to_string(iteration), true); });
}

}  // namespace dualscope
