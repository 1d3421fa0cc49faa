#include "solver/experiment/runner.h"

#include <fmt/format.h>

#include <algorithm>
#include <future>
#include <mutex>

#include "solver/model/limits.h"
#include "solver/support/files.h"
#include "solver/support/text.h"

namespace dualscope {
namespace {

std::filesystem::path jobListIn(const std::string& folder) {
    return std::filesystem::path(folder) / "results" / "jobs.list";
}

}  // namespace

std::vector<JobResult> runExperiment(const std::vector<Job>& jobs, const std::string& folder, int threads,
                                     const std::atomic<bool>& cancel,
                                     const std::function<void(const Progress&)>& onProgress) {
    writeJobList(jobs, folder);
    std::vector<std::optional<JobResult>> results;
    std::vector<int> open;
    for (const Job& job : jobs) {
        if (auto& stored = results.emplace_back(storedResult(folder, job.key)))
            stored->job = job;
        else
            open.push_back(countOf(results) - 1);
    }
    const int found = countOf(jobs) - countOf(open);
    Progress progress{found, countOf(jobs), {}};
    onProgress(progress);

    const Stopwatch watch;
    std::atomic<int> next = 0;
    std::mutex reporting;
    const auto work = [&] {
        for (int k = next++; k < countOf(open) && !cancel; k = next++) {
            auto& result = results[open[k]] = runJob(jobs[open[k]], cancel);
            if (!result) return;
            try {
                storeResult(folder, *result);
            } catch (...) {
                next = countOf(open);
                throw;
            }
            const std::lock_guard lock(reporting);
            ++progress.done;
            progress.secondsLeft = watch.seconds() / (progress.done - found) * (progress.total - progress.done);
            onProgress(progress);
        }
    };
    std::vector<std::future<void>> workers;
    while (countOf(workers) < std::min(std::max(threads, 1), countOf(open)))
        workers.push_back(std::async(std::launch::async, work));
    for (auto& worker : workers) worker.get();

    std::vector<JobResult> known;
    for (auto& result : results)
        if (result) known.push_back(std::move(*result));
    return known;
}

void writeJobList(const std::vector<Job>& jobs, const std::string& folder) {
    std::string text;
    for (const Job& job : jobs) text += job.key + "\n";
    makeFolder(jobListIn(folder).parent_path());
    writeFile(jobListIn(folder), text);
}

std::optional<std::vector<JobResult>> resultsIfComplete(const std::string& folder) {
    std::error_code ignored;
    if (!std::filesystem::exists(jobListIn(folder), ignored)) return std::nullopt;
    const std::string text = readFile(jobListIn(folder), limits::inputBytes);
    const auto keys = words(text);
    // From the end, where the missing ones usually are.
    if (!std::all_of(keys.rbegin(), keys.rend(),
                     [&](std::string_view key) { return hasResult(folder, std::string(key)); }))
        return std::nullopt;
    std::vector<JobResult> results;
    for (const std::string_view key : keys) {
        auto result = storedResult(folder, std::string(key));
        if (!result) return std::nullopt;
        results.push_back(std::move(*result));
    }
    return results;
}

std::string durationText(double seconds) {
    const auto whole = static_cast<std::int64_t>(std::ceil(seconds));
    if (whole < 60) return fmt::format("{} s", whole);
    return whole < 3600 ? fmt::format("{} min {} s", whole / 60, whole % 60)
                        : fmt::format("{} h {} min", whole / 3600, whole / 60 % 60);
}

}  // namespace dualscope
