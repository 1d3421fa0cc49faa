#include "solver/analysis/node_story.h"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <cmath>

#include "solver/support/text.h"

namespace dualscope {
namespace {

constexpr int mostNamedCuts = 4;
constexpr int mostNamedDecisions = 6;

/// With two decimals, or as many more as it takes to tell it from a whole number, on which pruning may turn.
std::string boundNumber(const Run& run, double bound) {
    int decimals = 2;
    while (decimals < 6 && shortNumber(bound, decimals) == shortNumber(std::round(bound))) ++decimals;
    return shortNumber(run.problem->sign() * bound, decimals);
}

std::string firstFew(std::vector<std::string> parts, int most) {
    const int more = countOf(parts) - most;
    if (more <= 0) return joined(parts, "; ");
    parts.resize(most);
    return fmt::format("{}; and {} more", joined(parts, "; "), more);
}

}  // namespace

std::string nodeBoundText(const Run& run, int node) {
    const SearchNode& solved = run.search[node];
    std::string last = solved.bound ? boundNumber(run, *solved.bound) : "infeasible";
    if (!solved.boundBeforeCuts) return last;
    const std::string first = boundNumber(run, *solved.boundBeforeCuts);
    return first == last ? last : first + " → " + last;
}

std::string newCutsText(const Run& run, int node) {
    const int count = countOf(run.search[node].newCuts);
    return count > 0 ? "+" + counted(count, "cut") : "";
}

std::string nodeRulesText(const Run& run, int node) {
    std::vector<std::string> decisions;
    for (int id = node; id > 0; id = run.search[id].parent) decisions.push_back(run.search[id].label);
    const int earlier = std::max(0, countOf(decisions) - mostNamedDecisions);
    decisions.resize(decisions.size() - earlier);
    if (earlier > 0) decisions.push_back(counted(earlier, "earlier decision"));
    std::reverse(decisions.begin(), decisions.end());
    std::string text =
        decisions.empty() ? "The root: nothing is decided." : "Decided: " + joined(decisions, "; ") + ".";
    if (const int cuts = countOf(run.search[node].cuts); cuts > 0)
        text +=
            cuts == 1 ? " Its master's last row is a cut." : fmt::format(" Its master's last {} rows are cuts.", cuts);
    return text;
}

std::string nodeResultText(const Run& run, int node) {
    constexpr std::array fates{"It is split further.", "It is pruned: it holds no better plan.", "It holds no plan.",
                               "It gave a better plan, and holds none better still."};
    const SearchNode& solved = run.search[node];
    std::string text = solved.bound ? "Bound " + nodeBoundText(run, node) + ". " : "";
    if (!solved.newCuts.empty()) text += "Added here: " + firstFew(solved.newCuts, mostNamedCuts) + ". ";
    return text + fates.at(static_cast<std::size_t>(solved.fate));
}

}  // namespace dualscope
