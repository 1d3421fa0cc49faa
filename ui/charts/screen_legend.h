#pragma once

#include <set>

#include "ui/charts/chart_painter.h"

namespace dualscope {

/// Draws a chart with a legend that leaves most of the room to the plot: rows' lines are labelled at
/// their ends if they can be, the names `elsewhere` are left out, and what still takes too many lines is counted.
/// The chart is changed only while it is drawn, which saves copying its points.
ChartLayout paintOnScreen(QPainter& painter, const QRectF& rect, Chart& chart, const Look& look, QtPlot* plot,
                          const std::set<std::string>& elsewhere);

}  // namespace dualscope
