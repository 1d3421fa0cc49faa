#include "ui/charts/qt_plot.h"

#include <QCategoryAxis>
#include <QChart>
#include <QGraphicsLayout>
#include <QGraphicsScene>
#include <QLineSeries>

#include "figures/thinning.h"
#include "ui/charts/marks.h"

namespace dualscope {
namespace {

/// From this many points on, a line is a texture: dashes would be lost in it, and a wide pen would be slow.
constexpr int denseFrom = 160;

/// Drops the points that lie within a fraction of a pixel of the line between their neighbours.
Polygon simplified(const Polygon& line, QSizeF size) {
    Polygon kept;
    for (std::size_t k = 0, anchor = 0; k < line.size(); ++k) {
        bool needed = k == 0 || k + 1 == line.size() || k - anchor > 24;
        for (std::size_t between = anchor + 1; !needed && between <= k; ++between) {
            const QPointF way((line[k + 1].x - line[anchor].x) * size.width(),
                              (line[k + 1].y - line[anchor].y) * size.height());
            const QPointF to((line[between].x - line[anchor].x) * size.width(),
                             (line[between].y - line[anchor].y) * size.height());
            const double along = QPointF::dotProduct(to, way);
            const double squared = QPointF::dotProduct(way, way);
            needed = along < 0 || along > squared || std::pow(to.x() * way.y() - to.y() * way.x(), 2) > 0.09 * squared;
        }
        if (needed) kept.push_back(line[anchor = k]);
    }
    return kept;
}

/// In the unit square. With `joined`, pieces are linked outside it, where a painter that clips does not draw.
std::vector<Polygon> visiblePieces(const Series& series, const PlotArea& area, int buckets, bool joined) {
    Polygon line;
    for (const int k : thinned(series.points, area.x.range, buckets)) line.push_back(area.unit(series.points[k]));
    std::vector<Polygon> pieces =
        clippedLine(simplified(series.mark == Mark::Steps ? asSteps(line) : line, area.rect.size()), unitBox);
    if (!joined || pieces.size() < 2) return pieces;
    Polygon whole = pieces.front();
    for (std::size_t k = 1; k < pieces.size(); ++k) {
        const double outside = whole.back().y > 0.5 ? 1.05 : -0.05;
        whole.insert(whole.end(), {{whole.back().x, outside}, {pieces[k].front().x, outside}});
        whole.insert(whole.end(), pieces[k].begin(), pieces[k].end());
    }
    return {whole};
}

}  // namespace

// The axes always span the unit square and the data is mapped into it. That keeps values that a log axis cannot take
// from Qt Charts, and spares it a new layout of every series whenever a range changes.
struct QtPlot::Parts {
    QGraphicsScene scene;
    QChart* chart = new QChart;
    std::array<QCategoryAxis*, 2> axes{new QCategoryAxis, new QCategoryAxis};
    std::array<std::vector<double>, 2> marks;
    std::vector<QLineSeries*> lines;

    void setTicks(int which, const std::vector<Tick>& ticks, const Scale& scale, bool grid, const Look& look) {
        QCategoryAxis* axis = axes.at(which);
        std::vector<double> shares;
        shares.reserve(ticks.size());
        for (const Tick& tick : ticks) shares.push_back(std::clamp(scale.shareOf(tick.value), 1e-9, 1.0));
        std::sort(shares.begin(), shares.end());
        // Qt Charts leaves an axis without ticks where it last was, and writes its grid as a broken path in a PDF.
        if (shares.empty()) shares.push_back(1e-9);
        if (shares != marks.at(which)) {
            for (const QString& label : axis->categoriesLabels()) axis->remove(label);
            axis->setStartValue(-1);
            for (std::size_t k = 0; k < shares.size(); ++k) axis->append(QString::number(k), shares[k]);
            marks.at(which) = std::move(shares);
        }
        axis->setGridLineVisible(grid && !ticks.empty());
        axis->setGridLinePen(QPen(look.colour(Ink::muted, 0.16), std::max(1.0, 0.7 * look.scale())));
        axis->setLinePen(QPen(look.tint(Ink::muted, 0.7), std::max(1.0, 0.8 * look.scale())));
    }

    QLineSeries* line(std::size_t index) {
        if (index < lines.size()) return lines[index];
        chart->addSeries(lines.emplace_back(new QLineSeries));
        for (QCategoryAxis* axis : axes) lines.back()->attachAxis(axis);
        return lines.back();
    }
};

QtPlot::QtPlot() : parts_(std::make_unique<Parts>()) {
    QChart* chart = parts_->chart;
    parts_->scene.setItemIndexMethod(QGraphicsScene::NoIndex);
    parts_->scene.addItem(chart);
    chart->setBackgroundVisible(false);
    chart->legend()->hide();
    for (const int which : {0, 1}) {
        QCategoryAxis* axis = parts_->axes.at(which);
        axis->setLabelsPosition(QCategoryAxis::AxisLabelsPositionOnValue);
        axis->setLabelsVisible(false);  // Qt Charts would read them as HTML, and cut them short
        axis->setRange(0, 1);
        chart->addAxis(axis, which == 0 ? Qt::AlignBottom : Qt::AlignLeft);
    }
}

QtPlot::~QtPlot() = default;

std::vector<const Series*> QtPlot::paint(QPainter& painter, const Chart& chart, const PlotArea& area,
                                         const std::vector<Tick>& xTicks, const std::vector<Tick>& yTicks,
                                         const Look& look) {
    constexpr double margin = 40;
    const bool raster = !drawsVectors(painter);
    const double pixels = raster ? painter.deviceTransform().m11() : 3;
    const QRectF whole(QPointF(), area.rect.size() + QSizeF(2 * margin, 2 * margin));
    parts_->chart->setGeometry(whole);
    parts_->chart->setPlotArea(whole.adjusted(margin, margin, -margin, -margin));
    parts_->setTicks(0, xTicks, area.x, !chart.heat && !chart.x.label, look);
    parts_->setTicks(1, yTicks, area.y, !chart.heat, look);

    std::vector<const Series*> undashed;
    std::size_t used = 0;
    for (auto series = chart.series.rbegin(); series != chart.series.rend(); ++series) {
        if (series->hidden || series->mark > Mark::Steps) continue;
        const std::vector<Polygon> pieces =
            visiblePieces(*series, area, static_cast<int>(area.rect.width() * pixels / 2), raster);
        std::size_t count = 0;
        for (const Polygon& piece : pieces) count += piece.size();
        QPen pen = penOf(*series, look);
        if (count > denseFrom) {
            if (raster && look.theme != Theme::Print) {
                pen.setStyle(Qt::SolidLine);
                undashed.push_back(&*series);
            }
            if (series->weight < 1.3)
                pen.setWidthF(raster && pixels < 1.6 ? std::max(1.0, std::floor(look.scale())) / pixels
                                                     : 0.8 * look.scale());
        }
        for (const Polygon& piece : pieces) {
            QList<QPointF> points;
            for (const Point point : piece) points.append({point.x, point.y});
            QLineSeries* line = parts_->line(used++);
            if (line->pen() != pen) line->setPen(pen);
            line->replace(points);
        }
    }
    for (; used < parts_->lines.size(); ++used)
        if (parts_->lines[used]->count() > 0) parts_->lines[used]->replace(QList<QPointF>());
    parts_->chart->layout()->invalidate();
    parts_->chart->layout()->activate();
    parts_->scene.render(&painter, area.rect.adjusted(-margin, -margin, margin, margin), whole, Qt::IgnoreAspectRatio);
    return undashed;
}

}  // namespace dualscope
