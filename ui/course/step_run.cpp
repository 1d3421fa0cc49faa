#include "ui/course/step_run.h"

#include "solver/files/load_words.h"
#include "solver/run/node_run.h"

namespace dualscope {

void StepRun::request(const LessonStep& step) {
    // A lesson speaks of the plan that its options give.
    workspace_.diver().setAllowed(false);
    const bool sound =
        onShow() && (workspace_.solving() || (study_->run.outcome && study_->run.outcome->status != Status::Cancelled));
    const bool sameNode =
        std::exchange(node_, step.node) == step.node && source_ == std::pair(step.problem, step.options);
    const bool usable = sound && (!inNode_ || sameNode);
    if (usable && source_ == std::pair(step.problem, step.options)) return;
    const Loaded loaded = loadWith(step.problem, step.options);
    if (loaded.feed) workspace_.open(*loaded.saved);
    // With other options on the same problem, the run before stays as a ghost.
    else if (usable && source_.first == step.problem && !requestOf(step.options).settings.changesProblem() &&
             !requestOf(source_.second).settings.changesProblem())
        workspace_.restart(study_->run.problem, loaded.options);
    else
        workspace_.open(Run(loaded.problem, loaded.options), false);
    if (!loaded.feed) workspace_.playback().runToEnd();
    study_ = workspace_.scene().study;
    source_ = {step.problem, step.options};
    inNode_ = false;
}

void StepRun::enterNode() {
    if (!node_ || inNode_ || !onShow()) return;
    workspace_.open(runOfNode(study_->run, *node_), false);
    workspace_.playback().runToEnd();
    study_ = workspace_.scene().study;
    inNode_ = true;
}

void StepRun::forget() {
    study_.reset();
    workspace_.diver().setAllowed(true);
}

}  // namespace dualscope
