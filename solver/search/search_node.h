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

/// A row that a node adds to its master. It removes fractional solutions, but no whole one.
struct Cut {
    enum class Family : std::uint8_t {
        SubsetRow,  ///< of three rows with demand 1, at most one chosen column covers two or more
        Capacity,   ///< so many columns must serve these rows, as one can hold only so much
    };

    Family family = Family::SubsetRow;
    std::vector<int> rows;  ///< main rows, ascending
    /// Where columns are paths: the rows that one may pass between two of the three, and still count. Ascending.
    std::vector<int> memory;

    bool operator==(const Cut&) const = default;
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
    std::vector<Cut> cuts;                  ///< in its last master, in its own terms
    std::vector<std::string> newCuts;       ///< in words, those of them that were added here
    std::optional<double> boundBeforeCuts;  ///< if any were
    // The search as a whole, just after this node.
    std::optional<double> incumbent;
    double searchBound = 0;
    double seconds = 0;
};

/// All that makes a node's problem differ from the whole.
struct NodeRules {
    std::vector<Decision> decisions;  ///< from the root down
    std::vector<Cut> cuts;
};

inline NodeRules rulesOf(const std::vector<SearchNode>& nodes, int node) {
    NodeRules rules{{}, nodes[node].cuts};
    for (; nodes[node].parent >= 0; node = nodes[node].parent)
        rules.decisions.insert(rules.decisions.begin(), nodes[node].decision);
    return rules;
}

}  // namespace dualscope
