#include "ui/workspace/log_watch.h"

#include <filesystem>

#include "solver/support/stop_token.h"

namespace dualscope {

int LogWatch::newest() const {
    const int last = countOf(file_.runs) - 1;
    return last > 0 && file_.runs[last]->trace.empty() && !file_.runs[last]->outcome ? last - 1 : last;
}

std::string LogWatch::labelOf(int index) const {
    return std::filesystem::path(file_.path).filename().string() +
           (index > 0 ? ", run " + std::to_string(index + 1) : "");
}

bool LogWatch::isGrowing() const {
    constexpr double quietSeconds = 30;
    return file_.live && sinceGrowth_ && sinceGrowth_->seconds() < quietSeconds;
}

bool LogWatch::look() {
    if (!file_.live) return false;
    if (job_.valid() && job_.wait_for(std::chrono::seconds(0)) != std::future_status::ready) return false;
    bool changed = false;
    try {
        changed = job_.valid() && job_.get();
        if (changed) file_ = follower_.file();
        if (changed) sinceGrowth_ = Stopwatch();
        job_ = std::async(std::launch::async, [this] {
            return follower_.poll([this](double, double) { StopToken(&cancelled_).check(); });
        });
    } catch (const std::exception& error) {
        file_.error = file_.path + ": it can no longer be followed: " + error.what();
        file_.live = false;
        changed = true;
    }
    return changed;
}

}  // namespace dualscope
