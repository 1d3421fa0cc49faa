#include "solver/run/node_run.h"

#include <fmt/format.h>

namespace dualscope {

Run runOfNode(const Run& searched, int node) {
    if (searched.search.empty()) throw InputError("the run has no search tree; it needs the option integer=exact");
    if (node < 0 || node >= countOf(searched.search))
        throw InputError(fmt::format("the search has no node {}; its last is {}", node, searched.search.size() - 1));
    const Branchable& branchable = *searched.problem->as<Branchable>();
    const std::string name = fmt::format("{}, node {}", searched.problem->name(), node);
    return {branchable.nodeProblem(name, rulesOf(searched.search, node)), branchable.nodeOptions(searched.options)};
}

}  // namespace dualscope
