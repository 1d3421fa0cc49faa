#pragma once

#include "figures/scene.h"

/// What the drawings of a search tree share.
namespace dualscope {

struct FateLook {
    const char* name;  ///< in a legend
    const char* word;  ///< beside a node
    Ink ink;
    Shape shape;
};

const FateLook& lookOf(SearchNode::Fate fate);

/// Leaves stand side by side, one unit wide, and each parent over the middle of its own. The y is the depth.
std::vector<Point> treeLayout(const std::vector<SearchNode>& nodes);

std::string nodeTooltip(const Run& run, int node);

/// A small tree, with the words of every node as far as the room allows.
Sketch treeInWords(const Scene& scene);

}  // namespace dualscope
