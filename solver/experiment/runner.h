#pragma once

#include <functional>

#include "solver/experiment/results.h"

namespace dualscope {

struct ExperimentProgress {
    int done = 0;  ///< with those found in the folder
    int total = 0;
    std::optional<double> secondsLeft;
};

/// Runs the jobs that the folder has no result for, storing each as it ends. Returns the results that there are, in the
/// jobs' order. `onProgress` is called from the worker threads, one call at a time. Throws WriteError.
std::vector<JobResult> runExperiment(const std::vector<Job>& jobs, const std::string& folder, int threads,
                                     const std::atomic<bool>& cancel,
                                     const std::function<void(const ExperimentProgress&)>& onProgress);

/// Notes in the folder which jobs belong to the experiment, for when they run as separate processes.
void writeJobList(const std::vector<Job>& jobs, const std::string& folder);
/// The results of all listed jobs; none while any is missing.
std::optional<std::vector<JobResult>> resultsIfComplete(const std::string& folder);

struct StoredExperiment {
    std::string folder;
    std::vector<JobResult> results;  ///< of the jobs that have ended
    int total = 0;
};

/// Throws InputError when the folder holds no experiment.
StoredExperiment storedExperiment(const std::string& folder);

/// The first of "FOLDER", "FOLDER 2", "FOLDER 3", … that holds no experiment, or one of just these jobs. It gets
/// the results for them that the folders before it have. Throws WriteError.
std::string claimFolder(const std::vector<Job>& jobs, const std::string& folder);

/// Such as "3 min 20 s".
std::string durationText(double seconds);

}  // namespace dualscope
