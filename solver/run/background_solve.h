#pragma once

#include <condition_variable>
#include <functional>
#include <limits>
#include <mutex>
#include <thread>

#include "solver/run/run.h"

namespace dualscope {

/// Solves a run on a thread of its own, only as far as it is allowed to, and hands the records over in batches.
class BackgroundSolve {
public:
    static constexpr int toTheEnd = std::numeric_limits<int>::max();

    /// `wake` is called on the solving thread when news arrives and there was none waiting.
    BackgroundSolve(Run run, int allowedIteration, std::function<void()> wake);
    BackgroundSolve(const BackgroundSolve&) = delete;
    BackgroundSolve& operator=(const BackgroundSolve&) = delete;
    /// Stops and waits for the thread.
    ~BackgroundSolve();

    /// The thread sleeps once it has made this iteration.
    void allowUpTo(int iteration);
    /// Returns at once. The run ends with what it has, also in the middle of a phase.
    void stop();

    /// Applies the news to the owner's copy of the run. Returns whether there was any.
    bool handOver(Run& run);
    /// Whether the last news has been handed over.
    bool done() const { return done_; }
    /// Why the run failed, if it did. Set by handOver().
    const std::string& error() const { return error_; }

private:
    using News = std::function<void(Run&)>;

    void work(Run run);
    void post(News news);

    std::function<void()> wake_;
    std::atomic<bool> cancel_ = false;
    std::mutex mutex_;
    std::condition_variable allowance_;
    int allowed_;             ///< guarded by the mutex
    std::vector<News> news_;  ///< likewise
    bool done_ = false;       ///< the owner's
    std::string error_;       ///< likewise
    std::thread thread_;
};

}  // namespace dualscope
