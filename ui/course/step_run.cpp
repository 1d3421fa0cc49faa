#include "ui/course/step_run.h"

#include "solver/files/load_words.h"

namespace dualscope {

void StepRun::request(const LessonStep& step) {
    const bool usable =
        onShow() && (workspace_.solving() || (study_->run.outcome && study_->run.outcome->status != Status::Cancelled));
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
}

}  // namespace dualscope
