#pragma once

#include <atomic>
#include <future>

#include "solver/files/file_follower.h"
#include "solver/support/stop_token.h"

namespace dualscope {

/// A log that is read on off the window's thread. It costs nothing while nobody asks, as in a step of undo.
class LogWatch {
public:
    explicit LogWatch(FileFollower follower) : follower_(std::move(follower)), file_(follower_.file()) {}
    LogWatch(const LogWatch&) = delete;
    LogWatch& operator=(const LogWatch&) = delete;
    ~LogWatch() { cancelled_ = true; }

    const FollowedFile& file() const { return file_; }
    /// The last run that has an iteration, or else the last; −1 if there is none.
    int newest() const;
    /// The file's name, and the run's number from the second on.
    std::string labelOf(int index) const;

    /// Whether the file has grown lately, while it was being followed.
    bool isGrowing() const;

    /// Takes in what the last look at the file found, and begins the next. Returns whether file() has changed.
    bool look();

private:
    FileFollower follower_;
    FollowedFile file_;
    std::optional<Stopwatch> sinceGrowth_;
    std::atomic<bool> cancelled_ = false;
    std::future<bool> job_;  ///< last, as it waits for the thread
};

using SharedLog = std::shared_ptr<LogWatch>;

}  // namespace dualscope
