#pragma once

#include "ui/charts/qt_plot.h"

namespace dualscope {

struct ChartLayout {
    PlotArea area;
    std::vector<std::pair<QRectF, std::string>> legend;
    std::vector<const Series*> undashed;  ///< lines too dense for their dashes
};

/// Lays a chart out and draws it, without its titles. The screen gives its QtPlot; without one, any thread may draw.
ChartLayout paintChart(QPainter& painter, const QRectF& rect, const Chart& chart, const Look& look,
                       QtPlot* plot = nullptr, bool listsHidden = false);

/// A line at the iteration, and a veil of this opacity over what comes later.
void paintCursor(QPainter& painter, const Chart& chart, const PlotArea& area, int iteration, double veil,
                 const Look& look);

/// Both return the rectangle that is left below.
QRectF paintTitles(QPainter& painter, QRectF rect, const std::string& title, const std::string& subtitle,
                   const Look& look);
QRectF paintWrapped(QPainter& painter, QRectF rect, const QString& text, const QFont& font, const QColor& colour);
void paintMessage(QPainter& painter, const QRectF& rect, const std::string& message, const Look& look);

}  // namespace dualscope
