// Branch-and-price.
#include <fmt/format.h>

#include <algorithm>

#include "figures/axes.h"
#include "figures/views.h"
#include "solver/support/text.h"

namespace dualscope {
namespace {

/// Those whose labels find no room are left to hovering.
constexpr std::size_t mostLabelledNodes = 60;

Chart searchChart(const Scene& scene, std::string title) {
    Chart chart;
    chart.title = std::move(title);
    chart.subtitle = scene.caption() + " · " + counted(countOf(scene.run().search), "node");
    if (scene.run().search.empty()) chart.message = "Choose the plan \"exact\" to see branch-and-price search here.";
    if (scene.run().search.empty() && scene.run().options.integer == IntegerMethod::Exact)
        chart.message = "The search starts when column generation has ended.";
    return chart;
}

/// Leaves stand side by side, and each parent over the middle of its own. Children come after their parents.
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

}  // namespace

Figure searchView(const Scene& scene) {
    const std::vector<SearchNode>& nodes = scene.run().search;
    Chart chart = searchChart(scene, "Best plan and bound");
    chart.series = {{"best plan", Mark::Steps, Ink::value, Dash::Solid, 1.4},
                    {"proven bound", Mark::Steps, Ink::bound, Dash::Dashed, 1.4}};
    for (int id = 0; id < countOf(nodes); ++id) {
        const double x = scene.settings.bySeconds ? nodes[id].seconds : id + 1;
        if (nodes[id].incumbent) chart.series[0].points.push_back({x, scene.problem().sign() * *nodes[id].incumbent});
        if (nodes[id].searchBound != 0)
            chart.series[1].points.push_back({x, scene.problem().sign() * nodes[id].searchBound});
        chart.x.range = padded({0, x}, 0.03);
    }
    chart.x.title = scene.settings.bySeconds ? "seconds" : "nodes solved";
    chart.x.whole = !scene.settings.bySeconds;
    chart.y = {valueTitle(scene.problem()), padded(extentOf(chart.series), 0.2), !scene.problem().words().unit.empty()};
    return chart;
}

Figure treeView(const Scene& scene) {
    const std::vector<SearchNode>& nodes = scene.run().search;
    Chart chart = searchChart(scene, "Search tree");
    const std::vector<Point> places = treeLayout(nodes);
    const double size = nodes.size() > 200 ? 0.6 : 1.3;
    static constexpr std::array<std::tuple<const char*, Ink, Shape>, 4> looks{
        {{"branched", Ink::value, Shape::Circle},
         {"pruned by its bound", Ink::bound, Shape::Square},
         {"infeasible", Ink::muted, Shape::Cross},
         {"gave its best plan", Ink::good, Shape::Star}}};
    for (std::size_t fate = 0; fate < looks.size(); ++fate) {
        Series dots(std::get<0>(looks[fate]), Mark::Dots, std::get<1>(looks[fate]), Dash::Solid, size);
        dots.shape = std::get<2>(looks[fate]);
        auto ids = std::make_shared<std::vector<int>>();
        for (int id = 0; id < countOf(nodes); ++id) {
            if (static_cast<std::size_t>(nodes[id].fate) != fate) continue;
            ids->push_back(id);
            dots.points.push_back(places[id]);
        }
        dots.pick = [ids](int k) { return Pick{-1, -1, -1, (*ids)[k]}; };
        dots.describe = [ids, study = scene.study](int k) {
            const SearchNode& node = study->run.search[(*ids)[k]];
            return fmt::format("node {}: {}{}; click to open its run", (*ids)[k], node.label,
                               node.bound ? ", bound " + shortNumber(study->run.problem->sign() * *node.bound) : "");
        };
        if (!ids->empty()) chart.series.push_back(std::move(dots));
    }
    Series edges("branches", Mark::Segments, Ink::muted, Dash::Solid, 0.6);
    edges.inLegend = false;
    double depth = 0;
    for (int id = 1; id < countOf(nodes); ++id) {
        edges.points.insert(edges.points.end(), {places[nodes[id].parent], places[id]});
        depth = std::max(depth, places[id].y);
        if (nodes.size() <= mostLabelledNodes)
            chart.notes.push_back({places[id], nodes[id].label, Ink::muted, {}, nodes.size() > 9});
    }
    chart.series.push_back(std::move(edges));
    chart.x = {"", padded({0, places.empty() ? 1 : 2 * places[0].x}), false, false, false, true};
    chart.y = {"depth", padded({0, std::max(depth, 1.0)}, 0.08), true, false, true};
    return chart;
}

}  // namespace dualscope
