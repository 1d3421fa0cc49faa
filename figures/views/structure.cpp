// A general model's matrix and its three optima.
#include <fmt/format.h>

#include "figures/axes.h"
#include "figures/views.h"
#include "solver/support/text.h"

namespace dualscope {
namespace {

Axis namedAxis(std::string title, std::vector<std::string> names, bool downward) {
    const int count = countOf(names);
    return {std::move(title),
            {-0.5, std::max(count, 1) - 0.5},
            true,
            false,
            downward,
            false,
            [names = std::make_shared<const std::vector<std::string>>(std::move(names)), count](int k) {
                return k >= 0 && k < count ? (*names)[k] : "";
            }};
}

}  // namespace

Figure matrixView(const Scene& scene) {
    const BlockModel& blocks = *scene.problem().blocks();
    const LinearModel& model = blocks.model();
    std::vector<int> rows = blocks.linkingRows();
    std::vector<int> places(model.variables.size());
    std::vector<std::string> rowNames, variableNames;
    const auto placeVariable = [&](int j) {
        places[j] = countOf(variableNames);
        variableNames.push_back(model.variables[j].name);
    };
    Chart chart;
    chart.title = fmt::format("{} and {}", counted(scene.problem().mainRowCount(), "linking row"),
                              counted(countOf(blocks.blocks()), "block"));
    chart.subtitle = scene.problem().name();
    const auto shade = [&](const char* name, Ink ink, Box box) {
        Series& area = chart.series.emplace_back(name, Mark::Area, ink, Dash::Solid, 0.5);
        area.points = Box{{box.x.lower - 0.5, box.x.upper - 0.5}, {box.y.lower - 0.5, box.y.upper - 0.5}}.corners();
        area.opacity = 0.2;
    };
    if (scene.selected.row >= 0 && scene.selected.row < countOf(rows))
        shade("selected", Ink::bad, {{0, 1.0 * countOf(places)}, {1.0 * scene.selected.row, scene.selected.row + 1.0}});
    shade("linking rows", Ink::muted, {{0, 1.0 * countOf(places)}, {0, 1.0 * countOf(rows)}});
    for (int f = 0; f < countOf(blocks.families()); ++f) {
        for (const int b : blocks.families()[f].blocks) {
            const Block& block = blocks.blocks()[b];
            shade("blocks", inkNumber(f),
                  {{1.0 * countOf(variableNames), 1.0 * countOf(variableNames) + countOf(block.variables)},
                   {1.0 * countOf(rows), 1.0 * countOf(rows) + countOf(block.constraints)}});
            rows.insert(rows.end(), block.constraints.begin(), block.constraints.end());
            for (const int j : block.variables) placeVariable(j);
        }
    }
    for (const Column& column : blocks.masterColumns()) placeVariable(column.source);

    Series entries("coefficients", Mark::Dots, Ink::text, Dash::Solid, places.size() > 60 ? 0.35 : 0.9);
    entries.shape = Shape::Square;
    auto terms = std::make_shared<std::vector<std::pair<int, Entry>>>();
    for (const int r : rows) {
        for (const Entry& term : model.constraints[r].terms) {
            entries.points.push_back({1.0 * places[term.index], 1.0 * countOf(rowNames)});
            terms->emplace_back(r, term);
        }
        rowNames.push_back(model.constraints[r].name);
    }
    entries.describe = [study = scene.study, terms](int k) {
        const LinearModel& whole = study->run.problem->blocks()->model();
        const auto& [row, term] = (*terms)[k];
        return fmt::format("{} {} in {}", shortNumber(term.value, 6), whole.variables[term.index].name,
                           whole.constraints[row].name);
    };
    chart.series.insert(chart.series.begin(), std::move(entries));
    chart.x = namedAxis("variable", std::move(variableNames), false);
    chart.y = namedAxis("row", std::move(rowNames), true);
    return chart;
}

Figure optimaView(const Scene& scene) {
    const Run& run = scene.run();
    const bool solved = run.outcome && run.outcome->status == Status::Optimal;
    Chart chart;
    chart.title = "Relaxation, Dantzig-Wolfe and integer value";
    chart.subtitle = scene.problem().name();
    std::vector<std::string> names;
    Range range = nothingYet;
    const auto add = [&](const char* name, std::optional<double> value, Ink ink, Shape shape) {
        names.emplace_back(name);
        if (!value) return;
        Series& dot = chart.series.emplace_back(name, Mark::Dots, ink, Dash::Solid, 1.7);
        dot.points = {{scene.problem().sign() * *value, countOf(names) - 1.0}};
        dot.shape = shape;
        dot.inLegend = false;
        chart.notes.push_back({dot.points[0], shortNumber(dot.points[0].x)});
        include(range, dot.points[0].x);
    };
    add("LP relaxation", run.relaxation, Ink::third, Shape::Square);
    add(solved ? "Dantzig-Wolfe" : "master so far", scene.trace().back().rmpValue, Ink::value, Shape::Diamond);
    if (!scene.problem().blocks() || scene.problem().blocks()->model().hasIntegers())
        add(run.plan() && !run.plan()->optimal ? "integer, unproven" : "integer",
            run.plan() ? std::optional(run.plan()->cost) : std::nullopt, Ink::bad, Shape::Star);
    chart.x = {"objective", padded(range, 0.2)};
    chart.y = namedAxis("", std::move(names), true);
    return chart;
}

}  // namespace dualscope
