#pragma once

#include <cstdint>
#include <optional>
#include <string>

namespace dualscope {

/// A branching decision, in the items and stocks of the node that it splits.
struct Decision {
    enum class Kind : std::uint8_t {
        Together,  ///< one copy each of two items share a roll, and so become one wider item
        Apart,     ///< no roll holds both
        AtMost,    ///< rolls of a stock
        AtLeast,
    };
    Kind kind = Kind::Together;
    int first = 0;  ///< an item, or the stock
    int second = 0;
    std::int64_t rolls = 0;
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

}  // namespace dualscope
