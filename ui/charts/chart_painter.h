#pragma once

#include "ui/charts/qt_plot.h"

namespace dualscope {

struct ChartLayout {
    PlotArea area;
    std::vector<std::pair<QRectF, std::string>> legend;
};

/// Lays a chart out and draws it, on the screen and in every export alike.
class ChartPainter {
public:
    ChartLayout paint(QPainter& painter, QRectF rect, const Chart& chart, const Look& look, bool titled);

private:
    QtPlot plot_;
};

/// A line at the iteration, and a veil of this opacity over what comes later.
void paintCursor(QPainter& painter, const Chart& chart, const PlotArea& area, int iteration, double veil,
                 const Look& look);

/// Both return the rectangle that is left below.
QRectF paintTitles(QPainter& painter, QRectF rect, const std::string& title, const std::string& subtitle,
                   const Look& look);
QRectF paintWrapped(QPainter& painter, QRectF rect, const QString& text, const QFont& font, const QColor& colour);
void paintMessage(QPainter& painter, const QRectF& rect, const std::string& message, const Look& look);

}  // namespace dualscope
