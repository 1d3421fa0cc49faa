#pragma once

#include <QPainter>
#include <array>
#include <vector>

#include "figures/axes.h"
#include "ui/charts/plot_area.h"
#include "ui/common/look.h"

namespace dualscope {

/// A chart's grid, axes and line series, in the unit square.
struct PlotLines {
    struct Ruler {
        std::vector<double> shares;  ///< of the ticks, rising; never empty
        bool hasGrid = false;
    };

    std::array<Ruler, 2> rulers;  ///< x and y
    QPen gridPen, axisPen;
    std::vector<std::pair<QPen, Polygon>> strokes;  ///< from the bottom to the top
    /// The series that were too dense for their dashes, and so are solid.
    std::vector<const Series*> undashed;
};

/// As fine as this painter can show them.
PlotLines plotLinesOf(const QPainter& painter, const Chart& chart, const PlotArea& area,
                      const std::vector<Tick>& xTicks, const std::vector<Tick>& yTicks, const Look& look);

/// Draws what QtPlot draws, but on any thread.
void paintPlotLines(QPainter& painter, const PlotLines& lines, const PlotArea& area);

}  // namespace dualscope
