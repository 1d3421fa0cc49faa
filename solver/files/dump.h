#pragma once

#include <filesystem>
#include <optional>

#include "solver/run/run.h"

namespace dualscope {

/// Bounds on the best whole-number plan from elsewhere, such as the literature.
struct KnownBounds {
    std::optional<double> upper;
    std::optional<double> lower;
};

/// Writes the run as tables and LP files; docs/formats.md lists them. It never replaces `input`.
/// Throws InputError and WriteError.
void dumpRun(const Run& run, const KnownBounds& known, const std::filesystem::path& folder,
             const std::filesystem::path& input = {});

/// A few lines for people: status, value, bound, effort and plan.
std::vector<std::pair<std::string, std::string>> summaryLines(const Run& run);
std::string summaryText(const Run& run);

}  // namespace dualscope
