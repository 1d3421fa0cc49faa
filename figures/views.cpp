#include "figures/views.h"

#include <array>

#include "figures/framing.h"
#include "solver/analysis/geometry.h"

namespace dualscope {
namespace {

bool always(const Problem& /*problem*/) { return true; }
bool forCutting(const Problem& problem) { return problem.cutting() != nullptr; }
bool forModels(const Problem& problem) { return problem.blocks() != nullptr; }
bool withRows(const Problem& problem) { return problem.rowCount() >= 1; }
bool withTwoRows(const Problem& problem) { return problem.rowCount() >= 2; }

constexpr std::array allViews{
    View{"convergence", "Value and bounds", "The master's value, the bounds and the gap between them", Page::Explore,
         false, convergenceView, always},
    View{"duals", "Duals", "Each row's price over the run", Page::Explore, false, dualsView, withRows},
    View{"patterns", "Patterns in use", "The columns that the master uses, and how much", Page::Explore, true,
         patternsView, always},
    View{"oscillation", "Oscillation", "How far the duals move, and how far they are from their end", Page::Explore,
         false, oscillationView, always},
    View{"pricing", "Pricing", "Each point priced, what it found, and what became of that", Page::Explore, true,
         pricingView, always},
    View{"dual-plane", "Dual plane", "The path of two prices; with two rows, the whole dual polygon", Page::Explore,
         true, dualPlaneView, withTwoRows},
    View{"prices", "Price against width", "Each item's price beside its fair share of the stock", Page::Explore, true,
         pricesView, forCutting},
    View{"heatmap", "Heat map", "All duals over all iterations", Page::Explore, false, heatMapView, withRows},
    View{"gap", "Gap", "The gap between value and bound, on a log scale", Page::Explore, false, gapView, always},
    View{"lifetimes", "Lifetimes", "When each column was born and last used", Page::Explore, false, lifetimesView,
         always},
    View{"times", "Time per iteration", "The time in the master and in pricing", Page::Explore, false, timesView,
         always},
    View{"geometry", "Geometry", "The block, its hull and the points found; for two variables or two items",
         Page::Explore, true, geometryView, hasGeometry},
    View{"matrix", "Matrix", "The model's linking rows and blocks", Page::Explore, false, matrixView, forModels},
    View{"optima", "Three optima", "The LP relaxation, the Dantzig-Wolfe value and the integer value", Page::Explore,
         false, optimaView, forModels},
    View{"plan", "Plan", "The solution in whole numbers", Page::Plan, false, planView, always},
    View{"search", "Plan and bound", "The best plan and the bound during branch-and-price", Page::Plan, false,
         searchView, forCutting},
    View{"tree", "Search tree", "The nodes of branch-and-price", Page::Plan, false, treeView, forCutting},
    View{"compare-values", "Values and bounds", "Each run's value and best bound", Page::Compare, false,
         compareValuesView, always},
    View{"compare-gaps", "Gaps", "Each run's gap, on a log scale", Page::Compare, false, compareGapsView, always},
    View{"compare-oscillation", "Oscillation", "How far each run's priced duals have travelled", Page::Compare, false,
         compareStepsView, always},
    View{"compare-paths", "Dual paths", "Each run's path in the plane of two prices, side by side", Page::Compare,
         false, comparePathsView, withTwoRows},
};

}  // namespace

std::span<const View> views() { return allViews; }

const View* viewNamed(std::string_view name) {
    for (const View& view : allViews)
        if (view.name == name) return &view;
    return nullptr;
}

Figure figureOf(const View& view, const Scene& scene) {
    Chart empty;
    empty.title = view.title;
    if (!view.appliesTo(scene.problem())) {
        empty.message = view.appliesTo == hasGeometry
                            ? "The geometry can be drawn for two variables in one block, or for two items."
                            : "This view does not apply to this problem.";
    } else if (!scene.trace().empty() || view.page == Page::Compare) {
        Figure figure = view.build(scene);
        if (auto* chart = std::get_if<Chart>(&figure); chart != nullptr && scene.endsAtCursor())
            dropLater(*chart, scene.cursor.iteration, scene.cursor.phase != Phase::Master);
        return figure;
    } else if (const auto& outcome = scene.run().outcome) {
        empty.message = outcome->impossible()
                            ? "The problem is " + statusText(outcome->status) + ": " + outcome->reason + "."
                            : "The run stopped before its first iteration.";
    } else {
        empty.message = "Solving the first master…";
    }
    return empty;
}

}  // namespace dualscope
