// The filled parts of a chart.
#include <algorithm>

#include "figures/axes.h"
#include "figures/thinning.h"
#include "ui/charts/marks.h"

namespace dualscope {
namespace {

constexpr int mostVectorCells = 20'000;

void paintHeat(QPainter& painter, const HeatMap& heat, const PlotArea& area, const Look& look) {
    const double pixels = drawsVectors(painter) ? 3 : painter.deviceTransform().m11();
    const Stripes columns = stripesInSight(area.x.range, heat.columns, static_cast<int>(area.rect.width() * pixels));
    const Stripes rows = stripesInSight(area.y.range, heat.rows, static_cast<int>(area.rect.height() * pixels));
    std::array<QRgb, 256> colours{};
    for (int k = 0; k < 256; ++k) colours.at(k) = colourOf(heatColour(k / 255.0, heat.diverging, look.theme)).rgb();
    QImage image(columns.count, rows.count, QImage::Format_RGB32);
    auto* bits = reinterpret_cast<QRgb*>(image.bits());
    const double perValue = 255 / (heat.scale.upper - heat.scale.lower);
    for (const double value : thinnedHeat(heat, columns, rows))
        *bits++ = colours[static_cast<int>(std::clamp((value - heat.scale.lower) * perValue, 0.0, 255.0))];
    const auto rectOf = [&](int left, int top, int right, int bottom) {
        return QRectF(area.place({left - 0.5, top - 0.5}), area.place({right + 0.5, bottom + 0.5}));
    };
    const bool everyCell = columns.count == columns.cells && rows.count == rows.cells;
    if (drawsVectors(painter) && everyCell && columns.count * rows.count <= mostVectorCells) {
        for (int x = 0; x < image.width(); ++x) {
            for (int y = 0; y < image.height(); ++y) {
                const QRectF cell = rectOf(columns.start(x), rows.start(y), columns.start(x), rows.start(y));
                painter.fillRect(cell.adjusted(0, 0, 0.4, 0.4) & area.rect, image.pixelColor(x, y));
            }
        }
        return;
    }
    const QRectF all =
        rectOf(columns.first, rows.first, columns.first + columns.cells - 1, rows.first + rows.cells - 1);
    const QRectF seen = all & area.rect;
    const QTransform toImage = QTransform::fromTranslate(-all.left(), -all.top()) *
                               QTransform::fromScale(image.width() / all.width(), image.height() / all.height());
    if (!seen.isEmpty()) painter.drawImage(seen, image, toImage.mapRect(seen));
}

QPolygonF onPage(const Polygon& values, const PlotArea& area) {
    Polygon shares;
    for (const Point value : values) shares.push_back(area.unit(value));
    QPolygonF polygon;
    for (const Point share : clipped(std::move(shares), {{1, 0, 1}, {-1, 0, 0}, {0, 1, 1}, {0, -1, 0}}))
        polygon << area.fromUnit(share);
    return polygon;
}

void paintBand(QPainter& painter, const Series& series, const PlotArea& area, const Look& look) {
    const Polygon outline = bandOutline(series, area.x.range, static_cast<int>(area.rect.width() / 3));
    painter.setRenderHint(QPainter::Antialiasing, outline.size() < 200);
    painter.setPen(Qt::NoPen);
    painter.setBrush(look.colour(series.ink, series.opacity));
    painter.drawPolygon(onPage(outline, area));
}

void paintBars(QPainter& painter, const Series& series, const PlotArea& area, const Look& look) {
    for (const Box& box : thinnedBars(series, area.x.range, static_cast<int>(area.rect.width()))) {
        QRectF bar(area.place({box.x.lower, box.y.upper}), area.place({box.x.upper, box.y.lower}));
        bar.setWidth(std::max(bar.width(), 1.0));  // or a lone peak could fall between two pixels
        if (bar.intersects(area.rect)) painter.fillRect(bar & area.rect, look.colour(series.ink, series.opacity));
    }
}

}  // namespace

void paintUnderLines(QPainter& painter, const Chart& chart, const PlotArea& area, const Look& look) {
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing, false);
    if (chart.heat) paintHeat(painter, *chart.heat, area, look);
    for (auto series = chart.series.rbegin(); series != chart.series.rend(); ++series) {
        if (series->hidden) continue;
        painter.setRenderHint(QPainter::Antialiasing, series->mark == Mark::Area);
        if (series->mark == Mark::Band) paintBand(painter, *series, area, look);
        if (series->mark == Mark::Bars) paintBars(painter, *series, area, look);
        if (series->mark != Mark::Area) continue;
        painter.setPen(series->weight > 0 ? penOf(*series, look) : QPen(Qt::NoPen));
        painter.setBrush(look.colour(series->ink, series->opacity));
        painter.drawPolygon(onPage(series->points, area));
    }
    painter.restore();
}

void paintColourBar(QPainter& painter, const QRectF& rect, const HeatMap& heat, const Look& look) {
    QLinearGradient gradient(rect.topLeft(), rect.topRight());
    for (int k = 0; k <= 20; ++k)
        gradient.setColorAt(k / 20.0, colourOf(heatColour(k / 20.0, heat.diverging, look.theme)));
    painter.fillRect(rect, gradient);
}

}  // namespace dualscope
