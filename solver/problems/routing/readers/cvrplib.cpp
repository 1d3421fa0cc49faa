#include "solver/problems/routing/readers/cvrplib.h"

#include <fmt/format.h>
#include <algorithm>
#include <array>
#include <cmath>
#include "solver/problems/routing/readers/tsplib_file.h"
#include "solver/support/errors.h"
#include "solver/support/text.h"

namespace dualscope {

namespace {

constexpr auto cvrplibKeywords = std::to_array<std::string_view>(
    {"name", "type", "dimension", "capacity", "vehicles", "service_time", "edge_weight_type", "edge_weight_format",
     "node_coord_type", "display_data_type", "best_known", "node_coord_section", "display_data_section",
     "edge_weight_section", "demand_section", "depot_section", "time_window_section", "service_time_section"});

/// A part of a keyword, and the rule that it stands for.
constexpr auto unsolvedRules = std::to_array<std::pair<std::string_view, std::string_view>>({
    {"distance", "a limit on a route's length"},
    {"duration", "a limit on a route's duration"},
    {"backhaul", "backhauls"},
    {"pickup", "pickups"},
    {"prize", "optional customers with prizes"},
    {"release", "release times"},
    {"group", "groups of customers"},
    {"reload", "reloading"},
    {"depot", "several depots"},
    {"capacity", "vehicles of different capacities"},
    {"cost", "vehicles' own costs"},
    {"edge", "forbidden or fixed edges"},
});

void refuseOtherRules(const TsplibFile& file) {
    for (const auto& entry : file.entries()) {
        const std::string& key = entry.first;
        if (std::find(cvrplibKeywords.begin(), cvrplibKeywords.end(), key) != cvrplibKeywords.end()) continue;
        if (key == "distance" && file.number(key) == 0) continue;
        for (const auto& [part, rule] : unsolvedRules)
            if (key.find(part) != std::string::npos)
                file.refuse(key, fmt::format("asks for {}, which DualScope does not solve", rule));
        file.refuse(key, "is no keyword that DualScope knows; remove it if it states no rule");
    }
    constexpr auto types = std::to_array<std::string_view>({"", "cvrp", "acvrp", "vrp", "dcvrp", "vrptw", "cvrptw"});
    if (std::find(types.begin(), types.end(), file.word("type")) == types.end())
        file.refuse("type", fmt::format("is {}, but DualScope solves only CVRP, ACVRP and VRPTW",
                                        cited(file.entry("type").value)));
}

/// Two fields of each site, or one, from a section if the file has it.
void readSection(const TsplibFile& file, const std::string& key, const std::vector<double Site::*>& fields,
                 std::vector<Site>& nodes) {
    if (!file.has(key)) return;
    const auto rows = file.nodeRows(key, countOf(nodes), countOf(fields));
    for (int node = 0; node < countOf(nodes); ++node) {
        for (int k = 0; k < countOf(fields); ++k) nodes[node].*fields[k] = rows[node].values[k];
        checkSite(nodes[node], false, file.path(), rows[node].line);
    }
}

/// Its place among the nodes, from 0.
int depotOf(const TsplibFile& file, int nodes) {
    if (!file.has("depot_section")) return 0;
    std::vector<double> depots = file.stream("depot_section");
    if (!depots.empty() && depots.back() == -1) depots.pop_back();
    if (depots.size() > 1) file.refuse("depot_section", "names several depots, which DualScope does not solve");
    const auto isNodeZero = [](const Line& line) { return parseDouble(words(line.text).at(0)) == 0.0; };
    const std::vector<Line>& demands = file.entry("demand_section").body;
    const int first = std::any_of(demands.begin(), demands.end(), isNodeZero) ? 0 : 1;
    if (depots.empty() || depots[0] < first || depots[0] >= first + nodes || depots[0] != std::floor(depots[0]))
        file.refuse("depot_section", fmt::format("must name a node from {} to {}", first, first + nodes - 1));
    return static_cast<int>(depots[0]) - first;
}

void moveDepotFirst(Territory& territory, int depot) {
    const auto moveIn = [depot](auto& list) {
        std::rotate(list.begin(), list.begin() + depot, list.begin() + depot + 1);
    };
    moveIn(territory.sites);
    if (territory.matrix.empty()) return;
    moveIn(territory.matrix);
    for (std::vector<double>& row : territory.matrix) moveIn(row);
}

}  // namespace

bool looksLikeCvrplib(const std::string& head) {
    const std::string lower = lowerCase(head);
    const std::vector<Line> lines = nonBlankLines(lower);
    const auto has = [&](std::string_view start) {
        return std::any_of(lines.begin(), lines.end(),
                           [&](const Line& line) { return trimmed(line.text).starts_with(start); });
    };
    return has("dimension") && (has("edge_weight_type") || has("node_coord_section")) &&
           (has("capacity") || has("demand_section") || has("vehicles"));
}

StatedTerritory readCvrplib(const std::string& text, const std::string& path) {
    const TsplibFile file(text, path);
    refuseOtherRules(file);
    StatedTerritory stated;

    Territory& territory = stated.territory;
    std::vector<Site>& nodes = territory.sites;
    nodes.resize(file.count("dimension", 2, limits::customers + 1));
    if (file.has("capacity")) territory.capacity = file.number("capacity");
    if (territory.capacity == 0) file.refuse("capacity", "must be above 0");
    if (file.has("vehicles")) territory.vehicles = file.count("vehicles", 1, 1'000'000);

    const std::string places = file.has("node_coord_section") ? "node_coord_section" : "display_data_section";
    territory.hasPlaces = file.has(places);
    if (file.word("edge_weight_type").ends_with("3d"))
        file.refuse("edge_weight_type", "has three dimensions, but a map has two");
    readSection(file, places, {&Site::x, &Site::y}, nodes);
    territory.matrix = tsplibMatrix(file, nodes);
    territory.distances = territory.matrix.empty() ? Distances::Round : Distances::Exact;

    if (!file.has("demand_section")) file.refuse("demand_section", "is missing");
    const int depot = depotOf(file, countOf(nodes));
    if (file.has("service_time"))
        for (int node = 0; node < countOf(nodes); ++node)
            nodes[node].service = node == depot ? 0 : file.number("service_time");
    readSection(file, "demand_section", {&Site::demand}, nodes);
    readSection(file, "time_window_section", {&Site::ready, &Site::due}, nodes);
    readSection(file, "service_time_section", {&Site::service}, nodes);
    if (nodes[depot].demand != 0) file.refuse("demand_section", "gives the depot a demand");
    moveDepotFirst(territory, depot);
    if (depot > 0)
        stated.notes.emplace_back("the depot is not the first node; the customers are counted from 1 without it");
    return stated;
}

}  // namespace dualscope
