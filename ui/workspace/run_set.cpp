#include "ui/workspace/run_set.h"

namespace dualscope {

OpenRun& RunSet::add(Run run, std::string label, std::optional<int> allowedIteration) {
    OpenRun& added = runs_.emplace_back();
    if (allowedIteration) added.worker = std::make_unique<BackgroundSolve>(run, *allowedIteration, wake_);
    added.study = std::make_shared<Study>(std::move(run), std::move(label));
    return added;
}

void RunSet::makeCurrent(const Study* study) {
    if (current_ != nullptr && current_->study.get() != study && current_->pinned && current_->worker)
        current_->worker->allowUpTo(BackgroundSolve::toTheEnd);
    for (OpenRun& run : runs_)
        if (run.study.get() == study) current_ = &run;
    dropUnneeded();
}

void RunSet::unpin(const Study* study) {
    for (OpenRun& run : runs_)
        if (run.study.get() == study) run.pinned = false;
    dropUnneeded();
}

void RunSet::unpinAll() {
    for (OpenRun& run : runs_) run.pinned = false;
    dropUnneeded();
}

void RunSet::dropUnneeded() {
    for (auto run = runs_.begin(); run != runs_.end();) {
        const auto candidate = run++;
        if (candidate->pinned || &*candidate == current_) continue;
        if (candidate->worker) candidate->worker->stop();
        retired_.splice(retired_.end(), runs_, candidate);
    }
}

RunSet::News RunSet::collect() {
    News news;
    for (OpenRun& run : runs_) {
        Study& study = *run.study;
        bool changed = run.worker && run.worker->handOver(study.run);
        const bool hadDistances = !study.measures.distancesToEnd().empty();
        news.moreToDo = study.measures.catchUp(study.run) || news.moreToDo;
        changed = changed || hadDistances == study.measures.distancesToEnd().empty();
        (&run == current_ ? news.ofCurrent : news.ofOthers) |= changed;
        if (!run.worker || !run.worker->done()) continue;
        if (!run.worker->error().empty()) news.error = run.worker->error();
        run.worker.reset();
    }
    retired_.remove_if([](OpenRun& run) {
        Run discarded(run.study->run.problem, {});
        if (run.worker) run.worker->handOver(discarded);
        return !run.worker || run.worker->done();
    });
    return news;
}

}  // namespace dualscope
