#pragma once

#include <QWidget>
#include <map>

#include "ui/charts/chart_painter.h"
#include "ui/charts/probe.h"

namespace dualscope {

/// A chart to zoom, pan, hover over and click. It keeps its picture, so that moving the cursor costs next to nothing.
class ChartWidget : public QWidget {
public:
    ChartWidget();

    void setChart(Chart chart, const Look& look);
    void setIteration(int iteration);
    void resetZoom();
    /// Forgets which series were hidden, too.
    void resetView();
    /// With the zoom and the hidden series as they are on the screen.
    const Chart& chart() const { return chart_; }
    const ChartLayout& chartLayout() const { return layout_; }

    std::function<void(const Pick&)> onPick;

protected:
    void paintEvent(QPaintEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void leaveEvent(QEvent* event) override;

private:
    void applyView();
    void toggle(const std::string& name);
    /// To this part of what is in sight, in shares of it.
    void zoomTo(std::optional<Range> x, std::optional<Range> y);
    void zoomAround(Point share, double factor, bool onlyY);
    void paintProbe(QPainter& painter) const;

    ChartPainter painter_;
    Chart chart_;
    Look look_;
    Box home_;
    std::optional<Range> xZoom_, yZoom_;
    std::map<std::string, bool> hidden_;
    ChartLayout layout_;
    QPixmap picture_;
    bool stale_ = true;
    int iteration_ = 0;
    std::optional<QPointF> pointer_, grip_;
    bool dragged_ = false;
};

}  // namespace dualscope
