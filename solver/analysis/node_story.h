#pragma once

#include "solver/run/run.h"

/// The nodes of a run's search in words. Each takes a node's number.
namespace dualscope {

/// "32.4", "32.4 → 32.61" where cuts have raised it, or "infeasible".
std::string nodeBoundText(const Run& run, int node);

/// "+3 cuts"; empty if none were added there.
std::string newCutsText(const Run& run, int node);

/// The decisions that lead to it and how many cuts it has, as sentences.
std::string nodeRulesText(const Run& run, int node);

/// Its bound, the cuts added there by name, and what became of it, as sentences.
std::string nodeResultText(const Run& run, int node);

}  // namespace dualscope
