#pragma once

#include <QPainter>
#include <memory>

#include "figures/axes.h"
#include "ui/charts/plot_area.h"
#include "ui/charts/plot_lines.h"
#include "ui/common/look.h"

namespace dualscope {

/// Draws a chart's grid, axes and line series with Qt Charts. Nothing else knows that library.
class QtPlot {
public:
    QtPlot();
    QtPlot(const QtPlot&) = delete;
    QtPlot& operator=(const QtPlot&) = delete;
    ~QtPlot();

    void paint(QPainter& painter, const PlotLines& plot, const PlotArea& area);

private:
    struct Parts;
    std::unique_ptr<Parts> parts_;
};

}  // namespace dualscope
