#pragma once

#include <optional>
#include <string>

#include "solver/experiment/jobs.h"
#include "solver/support/stop_token.h"

namespace dualscope {

/// What one job yielded. Values are in the problem's own sense.
struct JobResult {
    Job job;
    std::string status;  ///< as in JSON, or "error"
    std::string message;
    std::optional<double> value, bound, iterations, columns, pricingCalls, masterSeconds, pricingSeconds, planCost,
        planBound;

    /// Whether it ran until its own rule stopped it, and so counts in the means.
    bool finished() const { return status == "optimal" || status == "tolerance"; }
    double seconds() const { return masterSeconds.value_or(0) + pricingSeconds.value_or(0); }
    /// The text of an option, or empty.
    std::string word(std::string_view key) const;
    /// The method with its parameters.
    std::string setting() const;
};

/// A bad file gives a result with the status "error". None when the flag cancelled it.
std::optional<JobResult> runJob(const Job& job, const std::atomic<bool>& cancel);

/// Each result is a small file of its own, written in one step, so that processes and machines can share a folder.
void storeResult(const std::string& folder, const JobResult& result);
bool hasResult(const std::string& folder, const std::string& key);
/// None when it is missing or unreadable.
std::optional<JobResult> storedResult(const std::string& folder, const std::string& key);

}  // namespace dualscope
