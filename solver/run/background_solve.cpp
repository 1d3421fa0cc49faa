#include "solver/run/background_solve.h"

#include <new>

#include "solver/run/solve.h"

namespace dualscope {

BackgroundSolve::BackgroundSolve(Run run, int allowedIteration, std::function<void()> wake)
    : wake_(std::move(wake)), allowed_(allowedIteration), thread_(&BackgroundSolve::work, this, std::move(run)) {}

BackgroundSolve::~BackgroundSolve() {
    stop();
    thread_.join();
}

void BackgroundSolve::allowUpTo(int iteration) {
    const std::lock_guard lock(mutex_);
    allowed_ = iteration;
    allowance_.notify_one();
}

void BackgroundSolve::stop() {
    const std::lock_guard lock(mutex_);
    cancel_ = true;
    allowance_.notify_one();
}

bool BackgroundSolve::handOver(Run& run) {
    std::vector<News> batch;
    {
        const std::lock_guard lock(mutex_);
        batch.swap(news_);
    }
    for (const News& news : batch) news(run);
    return !batch.empty();
}

void BackgroundSolve::post(News news) {
    std::unique_lock lock(mutex_);
    news_.push_back(std::move(news));
    const bool first = news_.size() == 1;
    lock.unlock();
    if (first) wake_();
}

void BackgroundSolve::work(Run run) {
    StopToken stop(&cancel_);
    RunObserver observer;
    observer.onStart = [&](const SharedColumns& start, std::optional<double> relaxation) {
        post([start, relaxation](Run& copy) {
            copy.trace.begin(start);
            copy.relaxation = relaxation;
        });
    };
    observer.onIteration = [&](const SharedIteration& record, bool last) {
        post([record](Run& copy) { copy.trace.append(record); });
        const Stopwatch pause;
        std::unique_lock lock(mutex_);
        allowance_.wait(lock, [&] { return last || cancel_ || record->index < allowed_; });
        stop.extend(pause.seconds());
    };
    observer.onOutcome = [&](const Outcome& outcome) { post([outcome](Run& copy) { copy.outcome = outcome; }); };
    observer.onNode = [&](const SearchNode& node) { post([node](Run& copy) { copy.search.push_back(node); }); };
    std::string failure;
    try {
        solve(run, Recording::Full, stop, observer);
    } catch (const std::bad_alloc&) {
        run.trace = {};
        failure = "there is not enough memory for this problem";
    } catch (const std::exception& error) {
        failure = error.what();
    }
    post([this, integer = run.integer, relaxation = run.relaxation, failure](Run& copy) {
        copy.relaxation = relaxation;
        copy.integer = integer;
        error_ = failure;
        done_ = true;
    });
}

}  // namespace dualscope
