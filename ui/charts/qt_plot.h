#pragma once

#include <QPainter>
#include <memory>

#include "figures/axes.h"
#include "ui/charts/plot_area.h"
#include "ui/common/look.h"

namespace dualscope {

/// Draws a chart's grid, axes and line series with Qt Charts. Nothing else knows that library.
class QtPlot {
public:
    QtPlot();
    QtPlot(const QtPlot&) = delete;
    QtPlot& operator=(const QtPlot&) = delete;
    ~QtPlot();

    /// Returns the series that were too dense for their dashes, and so are solid.
    std::vector<const Series*> paint(QPainter& painter, const Chart& chart, const PlotArea& area,
                                     const std::vector<Tick>& xTicks, const std::vector<Tick>& yTicks,
                                     const Look& look);

private:
    struct Parts;
    std::unique_ptr<Parts> parts_;
};

}  // namespace dualscope
