// The members of Workspace that undo, and that know what is saved. A step holds the runs as they were before it.
#include <QUndoCommand>
#include <algorithm>

#include "ui/workspace/workspace.h"

namespace dualscope {
namespace {

/// A trace can take gigabytes, so older steps let go of those that solving again brings back.
constexpr int stepsWithTraces = 5;

}  // namespace

struct Workspace::Snapshot {
    RunSet::Kept runs;
    SharedStudy ghost;
    Cursor cursor;
    bool rushing = false;
    Pick selected;
    ViewSettings settings;
    std::map<const View*, Framing> framings;
    Revisions revisions;
    std::shared_ptr<Saved> saved;

    void forgetTrace() {
        ghost.reset();
        RunSet::KeptRun& current = runs.all[runs.current];
        const Run& run = current.study->run;
        const bool wasStopped = run.outcome && run.outcome->cutShort();
        if (current.pinned || wasStopped || lastHandPriced(run)) return;
        rushing = rushing || (run.outcome && cursor.iteration + 1 >= run.trace.size());
        current = {std::make_shared<Study>(Run(run.problem, run.options), current.study->label), false, true};
    }
};

/// Undo and redo both swap the snapshot with the present, so that neither loses what has happened since.
class Workspace::Step : public QUndoCommand {
public:
    Step(Workspace& workspace, const QString& name, std::shared_ptr<Snapshot> before)
        : QUndoCommand(name), workspace_(workspace), other_(std::move(before)) {}

    void undo() override {
        swap();
        undone_ = true;
    }
    void redo() override {
        if (undone_) swap();
    }
    void forgetTrace() const { other_->forgetTrace(); }

private:
    void swap() { workspace_.restore(std::exchange(*other_, workspace_.snapshot())); }

    Workspace& workspace_;
    std::shared_ptr<Snapshot> other_;
    bool undone_ = false;
};

Workspace::Snapshot Workspace::snapshot() const {
    return {runs_.kept(), ghost_, solving() && !playing_ ? wanted_ : cursor_, rushing_, selected_, settings_, framings_,
            revisions_,   saved_};
}

void Workspace::restore(const Snapshot& snapshot) {
    const bool isAnotherProblem = saved_ != snapshot.saved;
    report({}, false);
    runs_.restore(snapshot.runs);
    ghost_ = snapshot.ghost;
    settings_ = snapshot.settings;
    framings_ = snapshot.framings;
    revisions_ = snapshot.revisions;
    saved_ = snapshot.saved;
    playing_ = rushing_ = false;
    cursor_ = {};
    select(snapshot.selected);
    moveTo(snapshot.cursor);
    if (snapshot.rushing && solving()) runToEnd();
    touch(changed::anything & ~changed::look);
    onWorkChanged();
    if (isAnotherProblem) onReturnedToProblem();
}

void Workspace::beginStep(const QString& name) {
    if (runs_.all().empty()) return;
    history_.push(new Step(*this, name, std::make_shared<Snapshot>(snapshot())));
    if (history_.count() > stepsWithTraces)
        static_cast<const Step*>(history_.command(history_.count() - 1 - stepsWithTraces))->forgetTrace();
}

void Workspace::beginOpening(const Problem& problem) {
    beginStep("opening " + QString::fromStdString(problem.name()).left(40).replace('&', "&&"));
    saved_ = std::make_shared<Saved>();
    revisions_ = {};
}

bool Workspace::hasUnsavedBranch() const {
    return revisions_.branches != saved_->revisions.branches &&
           std::any_of(runs_.all().begin(), runs_.all().end(), [](const OpenRun& open) { return open.isBranch(); });
}

bool Workspace::hasUnsavedRuns() const {
    return revisions_.runs != saved_->revisions.runs &&
           std::any_of(runs_.all().begin(), runs_.all().end(),
                       [](const OpenRun& open) { return open.pinned || !open.study->run.options.ownStart.empty(); });
}

void Workspace::markEditsSaved() {
    saved_->revisions.problem = revisions_.problem;
    onWorkChanged();
}

void Workspace::markBranchesSaved() {
    saved_->revisions.branches = revisions_.branches;
    saved_->revisions.runs = revisions_.runs;
    onWorkChanged();
}

void Workspace::markUnsaved() {
    saved_->revisions = {-1, -1, -1};
    onWorkChanged();
}

}  // namespace dualscope
