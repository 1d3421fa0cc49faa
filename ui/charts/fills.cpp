// The filled parts of a chart.
#include <algorithm>

#include "figures/axes.h"
#include "ui/charts/marks.h"

namespace dualscope {
namespace {

constexpr int mostVectorCells = 20'000;

/// The cells in sight, and for each of at most `most` stripes the cell that it shows.
std::vector<int> cellsInSight(Range range, int count, int most) {
    const int first = static_cast<int>(std::clamp(std::round(range.lower), 0.0, count - 1.0));
    const int last = static_cast<int>(std::clamp(std::round(range.upper - 1e-9), 1.0 * first, count - 1.0));
    const int stripes = std::clamp(last - first + 1, 1, std::max(most, 2));
    std::vector<int> cells(stripes, first);
    for (int k = 1; k < stripes; ++k)
        cells[k] = first + static_cast<int>(std::int64_t{k} * (last - first) / (stripes - 1));
    return cells;
}

void paintHeat(QPainter& painter, const HeatMap& heat, const PlotArea& area, const Look& look) {
    const double pixels = drawsVectors(painter) ? 3 : painter.deviceTransform().m11();
    const std::vector<int> columns =
        cellsInSight(area.x.range, heat.columns, static_cast<int>(area.rect.width() * pixels));
    const std::vector<int> rows = cellsInSight(area.y.range, heat.rows, static_cast<int>(area.rect.height() * pixels));
    std::array<QRgb, 256> colours{};
    for (int k = 0; k < 256; ++k) colours.at(k) = colourOf(heatColour(k / 255.0, heat.diverging, look.theme)).rgb();
    QImage image(countOf(columns), countOf(rows), QImage::Format_RGB32);
    auto* bits = reinterpret_cast<QRgb*>(image.bits());
    const double perValue = 255 / (heat.scale.upper - heat.scale.lower);
    for (std::size_t x = 0; x < columns.size(); ++x) {
        const std::vector<double> values = heat.valuesIn(columns[x]);
        for (std::size_t y = 0; y < rows.size(); ++y)
            bits[y * columns.size() + x] =
                colours[static_cast<int>(std::clamp((values[rows[y]] - heat.scale.lower) * perValue, 0.0, 255.0))];
    }
    const auto rectOf = [&](int left, int top, int right, int bottom) {
        return QRectF(area.place({left - 0.5, top - 0.5}), area.place({right + 0.5, bottom + 0.5}));
    };
    const bool everyCell =
        columns.back() - columns.front() < countOf(columns) && rows.back() - rows.front() < countOf(rows);
    if (drawsVectors(painter) && everyCell && countOf(columns) * countOf(rows) <= mostVectorCells) {
        for (int x = 0; x < image.width(); ++x)
            for (int y = 0; y < image.height(); ++y)
                painter.fillRect(rectOf(columns[x], rows[y], columns[x], rows[y]).adjusted(0, 0, 0.4, 0.4) & area.rect,
                                 image.pixelColor(x, y));
        return;
    }
    const QRectF all = rectOf(columns.front(), rows.front(), columns.back(), rows.back());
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
    Polygon outline, floor;
    for (const int k : thinned(series.points, area.x.range, static_cast<int>(area.rect.width() / 3))) {
        outline.push_back(series.points[k]);
        floor.push_back({series.points[k].x, series.floor[k]});
    }
    painter.setRenderHint(QPainter::Antialiasing, outline.size() < 100);
    outline.insert(outline.end(), floor.rbegin(), floor.rend());
    painter.setPen(Qt::NoPen);
    painter.setBrush(look.colour(series.ink, series.opacity));
    painter.drawPolygon(onPage(outline, area));
}

/// Where bars are thinner than a pixel, each pixel shows the mean of its bars, so that stacked ones still add up.
void paintBars(QPainter& painter, const Series& series, const PlotArea& area, const Look& look) {
    const int stride = static_cast<int>((area.x.range.upper - area.x.range.lower) / area.rect.width()) + 1;
    const double half = series.points.size() > 1 && area.x.range.upper - area.x.range.lower > area.rect.width() / 4
                            ? 0.5
                            : series.barWidth / 2;
    for (int first = 0; first < countOf(series.points); first += stride) {
        const int end = std::min(first + stride, countOf(series.points));
        Range height{0, 0};
        for (int k = first; k < end; ++k)
            height = {height.lower + series.floor[k] / (end - first),
                      height.upper + series.points[k].y / (end - first)};
        const QRectF bar(area.place({series.points[first].x - half, height.upper}),
                         area.place({series.points[end - 1].x + half, height.lower}));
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
