#pragma once

#include <QWidget>

#include "figures/framing.h"
#include "ui/charts/probe.h"
#include "ui/charts/screen_legend.h"

namespace dualscope {

/// A chart to zoom, pan, hover over and click. It keeps its picture, so that moving the cursor costs next to nothing.
class ChartWidget : public QWidget {
public:
    ChartWidget();

    void setChart(Chart chart, const Look& look);
    void setIteration(int iteration, bool veilsLater);
    void resetZoom();
    /// For the chart that is set. A zoom that does not suit it is left out.
    void setFraming(Framing framing);
    void setXZoom(const std::optional<Range>& x);
    void hideSeries(const std::string& name, bool hidden);
    /// Series that a legend outside the chart explains.
    void setNamedElsewhere(std::set<std::string> names);
    /// Whether x counts a run's iterations or seconds.
    bool isOverRun() const { return chart_.xOfIteration || chart_.x.title == "iteration" || isInSeconds(); }
    bool isInSeconds() const { return chart_.x.title == "seconds"; }
    /// All but the cursor and what the pointer brings up.
    void paintPicture(QPainter& painter);
    /// With the zoom and the hidden series as they are on the screen.
    const Chart& chart() const { return chart_; }
    const ChartLayout& chartLayout() const { return layout_; }

    std::function<void(const Pick&)> onPick;
    std::function<void(const Framing&)> onFramed;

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
    void reframed();
    void toggle(const std::string& name);
    /// To this part of what is in sight, in shares of it.
    void zoomTo(std::optional<Range> x, std::optional<Range> y);
    void zoomAround(Point share, double factor, bool onlyY);
    void paintProbe(QPainter& painter) const;

    QtPlot plot_;
    Chart chart_;
    Look look_;
    Box home_;
    Framing framing_;
    std::set<std::string> namedElsewhere_;
    ChartLayout layout_;
    QPixmap picture_;
    bool veilsLater_ = true;
    bool stale_ = true;
    int iteration_ = 0;
    std::optional<QPointF> pointer_, grip_;
    bool dragged_ = false;
};

}  // namespace dualscope
