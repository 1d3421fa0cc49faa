#include "figures/views/tree.h"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <utility>

#include "solver/analysis/node_story.h"

namespace dualscope {

const FateLook& lookOf(SearchNode::Fate fate) {
    static constexpr std::array<FateLook, 4> looks{{{"branched", "split", Ink::value, Shape::Circle},
                                                    {"pruned by its bound", "pruned", Ink::bound, Shape::Square},
                                                    {"infeasible", "no plan", Ink::muted, Shape::Cross},
                                                    {"gave its best plan", "plan", Ink::good, Shape::Star}}};
    return looks.at(static_cast<std::size_t>(fate));
}

// Children come after their parents.
std::vector<Point> treeLayout(const std::vector<SearchNode>& nodes) {
    std::vector<double> leaves(nodes.size());
    for (int id = countOf(nodes) - 1; id >= 0; --id) {
        leaves[id] = std::max(leaves[id], 1.0);
        if (id > 0) leaves[nodes[id].parent] += leaves[id];
    }
    std::vector<double> next(nodes.size());
    std::vector<Point> places;
    for (int id = 0; id < countOf(nodes); ++id) {
        const int parent = nodes[id].parent;
        if (id > 0) next[id] = std::exchange(next[parent], next[parent] + leaves[id]);
        places.push_back({next[id] + leaves[id] / 2, id > 0 ? places[parent].y + 1 : 0});
    }
    return places;
}

std::string nodeTooltip(const Run& run, int node) {
    return fmt::format("Node {}: {}. {} Click to open its run.", node, run.search[node].label,
                       nodeResultText(run, node));
}

}  // namespace dualscope
