#pragma once

#include "figures/figure.h"
#include "solver/experiment/results.h"

namespace dualscope {

/// Bars of mean time or mean iterations: grouped by n with a bar for each α, and one for each other setting.
Chart meansChart(const std::vector<JobResult>& results, bool ofTime);
/// Dolan and Moré's performance profile, by time.
Chart profileChart(const std::vector<JobResult>& results);

/// Writes runs.csv, the tables in three formats and the charts as SVG and pgfplots. Throws WriteError.
void writeExperimentOutput(const std::vector<JobResult>& results, const std::string& folder);

}  // namespace dualscope
