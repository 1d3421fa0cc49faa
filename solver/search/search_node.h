#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

namespace dualscope {

/// A branching decision, in the terms of the node that it splits. Only the kind of problem knows what the fields mean.
struct Decision {
    int rule = 0;
    int first = 0;
    int second = 0;
    std::int64_t amount = 0;

    bool operator==(const Decision&) const = default;
};

/// One solved node of branch-and-price. Nodes are numbered in the order in which they were solved.
struct SearchNode {
    enum class Fate : std::uint8_t { Branched, Pruned, Infeasible, Solved };

    int parent = -1;
    Decision decision;  ///< meaningless at the root
    std::string label;  ///< the decision in words
    Fate fate = Fate::Branched;
    std::optional<double> bound;  ///< of its LP
    int iterations = 0;
    // The search as a whole, just after this node.
    std::optional<double> incumbent;
    double searchBound = 0;
    double seconds = 0;
};

/// The decisions from the root down to this node.
inline std::vector<Decision> decisionsTo(const std::vector<SearchNode>& nodes, int node) {
    std::vector<Decision> path;
    for (; nodes[node].parent >= 0; node = nodes[node].parent) path.insert(path.begin(), nodes[node].decision);
    return path;
}

}  // namespace dualscope
