#include "ui/charts/marks.h"

#include <QPaintEngine>
#include <QtMath>
#include <algorithm>
#include <numbers>

#include "figures/axes.h"
#include "figures/thinning.h"
#include "ui/common/widgets.h"

namespace dualscope {
namespace {

constexpr int mostPointsWithDots = 40;

void paintDot(QPainter& painter, QPointF at, Shape shape, double radius, const QColor& colour) {
    const bool outline = shape == Shape::Ring || shape == Shape::Cross;
    painter.setPen(outline ? QPen(colour, std::max(1.0, radius * 0.35), Qt::SolidLine, Qt::RoundCap) : QPen(Qt::NoPen));
    painter.setBrush(outline ? QBrush() : QBrush(colour));
    if (shape == Shape::Circle || shape == Shape::Ring) return painter.drawEllipse(at, radius, radius);
    if (shape == Shape::Square)
        return painter.fillRect(QRectF(at - QPointF(radius, radius) * 0.85, QSizeF(radius, radius) * 1.7), colour);
    if (shape == Shape::Cross)
        return painter.drawLines(QList<QLineF>{{at - QPointF(radius, radius), at + QPointF(radius, radius)},
                                               {at - QPointF(radius, -radius), at + QPointF(radius, -radius)}});
    QPolygonF corners;
    const int count = shape == Shape::Star ? 10 : 4;
    for (int k = 0; k < count; ++k) {
        const double angle = 2 * std::numbers::pi * k / count;
        corners << at + QPointF(std::sin(angle), -std::cos(angle)) * radius *
                            (shape == Shape::Star ? (k % 2 == 0 ? 1.55 : 0.7) : 1.25);
    }
    painter.drawPolygon(corners);
}

void paintArrowHead(QPainter& painter, const QLineF& line, double size, const QColor& colour) {
    if (line.length() < size) return;
    const QPointF along = (line.p2() - line.p1()) * (size / line.length());
    const QPointF across(-along.y() * 0.4, along.x() * 0.4);
    painter.setPen(Qt::NoPen);
    painter.setBrush(colour);
    painter.drawPolygon(QPolygonF({line.p2(), line.p2() - along + across, line.p2() - along - across}));
}

void paintSegments(QPainter& painter, const Series& series, const PlotArea& area, const Look& look) {
    QPen pen = penOf(series, look);
    const bool many = series.points.size() > 400;
    if (many && !drawsVectors(painter)) pen.setWidthF(0);
    painter.setPen(pen);
    const double pixels = drawsVectors(painter) ? 3 : painter.deviceTransform().m11();
    std::optional<Coverage> inked;
    if (many) inked.emplace(qCeil(area.rect.width() * pixels), qCeil(area.rect.height() * pixels));
    for (std::size_t k = 0; k + 1 < series.points.size(); k += 2) {
        const std::array<Point, 2> ends{area.unit(series.points[k]), area.unit(series.points[k + 1])};
        const std::vector<Polygon> pieces = clippedLine(ends, unitBox);
        if (pieces.empty() || (inked && !inked->add(pieces[0].front(), pieces[0].back()))) continue;
        const QLineF line(area.fromUnit(pieces[0].front()), area.fromUnit(pieces[0].back()));
        if (line.length() < 0.5)
            painter.drawPoint(line.p1());
        else
            painter.drawLine(line);
        if (series.mark != Mark::Arrows || !area.shows(series.points[k + 1])) continue;
        paintArrowHead(painter, line, 10 * look.scale(), pen.color());
        painter.setPen(pen);
    }
}

void paintDots(QPainter& painter, const Series& series, const PlotArea& area, const Look& look) {
    const double radius = 3.1 * series.weight * look.scale();
    const bool many = series.points.size() > 1000;
    const QColor colour = look.tint(series.ink, series.opacity);
    std::optional<Coverage> inked;
    if (many) inked.emplace(qCeil(area.rect.width() / radius), qCeil(area.rect.height() / radius));
    for (const Point point : series.points) {
        if (!area.shows(point) || (inked && !inked->add(area.unit(point)))) continue;
        paintDot(painter, area.place(point), many ? Shape::Square : series.shape, radius, colour);
    }
}

void paintLineMarks(QPainter& painter, const Series& series, const PlotArea& area, const Look& look) {
    const std::vector<int> shown =
        thinned(series.points, area.x.range, std::max(mostPointsWithDots, static_cast<int>(area.rect.width() / 10)));
    const bool few = countOf(shown) <= mostPointsWithDots && series.weight >= 0.75 && series.opacity == 1;
    const QColor colour = look.tint(series.ink, series.opacity);
    double lastMarked = -infinity;
    for (const int k : shown) {
        const Point share = area.unit(series.points[k]);
        if (share.x < 0 || share.x > 1) continue;
        if (area.shows(series.points[k])) {
            if (few)
                paintDot(painter, area.fromUnit(share), Shape::Circle, (0.9 + 1.1 * series.weight) * look.scale(),
                         colour);
            continue;
        }
        const QPointF tip = area.fromUnit({share.x, share.y > 1 ? 1.0 : 0.0});
        if (tip.x() - lastMarked < 7 * look.scale()) continue;
        lastMarked = tip.x();
        paintArrowHead(painter, {tip + QPointF(0, share.y > 1 ? 50 : -50), tip}, 7 * look.scale(), colour);
    }
}

}  // namespace

bool drawsVectors(const QPainter& painter) { return painter.paintEngine()->type() != QPaintEngine::Raster; }

QPen penOf(const Series& series, const Look& look) {
    static constexpr std::array<Qt::PenStyle, 4> styles{Qt::SolidLine, Qt::DashLine, Qt::DotLine, Qt::DashDotLine};
    const bool filled = series.mark == Mark::Area;
    return {look.tint(series.ink, filled ? 1 : series.opacity), 1.5 * series.weight * look.scale(),
            styles.at(static_cast<int>(dashOf(series, look.theme))), Qt::RoundCap, Qt::RoundJoin};
}

void paintOverLines(QPainter& painter, const Chart& chart, const PlotArea& area, const Look& look) {
    for (auto series = chart.series.rbegin(); series != chart.series.rend(); ++series) {
        if (series->hidden) continue;
        if (series->mark <= Mark::Steps) paintLineMarks(painter, *series, area, look);
        if (series->mark >= Mark::Segments) paintSegments(painter, *series, area, look);
    }
    paintNotes(painter, chart, area, look);
    for (auto series = chart.series.rbegin(); series != chart.series.rend(); ++series)
        if (!series->hidden && series->mark == Mark::Dots) paintDots(painter, *series, area, look);
}

void paintLegendSample(QPainter& painter, const QRectF& rect, const Series& series, bool solid, const Look& look) {
    const QLineF line(rect.left() + 1, rect.center().y(), rect.right() - 1, rect.center().y());
    const QRectF patch(rect.left() + 2, line.y1() - 5 * look.scale(), rect.width() - 4, 10 * look.scale());
    QPen pen = penOf(series, look);
    pen.setWidthF(std::min(pen.widthF(), 2.6 * look.scale()));
    if (solid) pen.setStyle(Qt::SolidLine);
    painter.setPen(pen);
    painter.setBrush(Qt::NoBrush);
    if (series.mark == Mark::Dots)
        return paintDot(painter, rect.center(), series.shape, 3.1 * std::clamp(series.weight, 0.8, 1.4) * look.scale(),
                        pen.color());
    if (series.mark <= Mark::Steps || series.mark >= Mark::Segments)
        painter.drawLine(line);
    else
        painter.fillRect(patch, look.colour(series.ink, std::min(1.0, 1.5 * series.opacity)));
    if (series.mark == Mark::Area && series.weight > 0) painter.drawRect(patch);
    if (series.mark == Mark::Arrows) paintArrowHead(painter, line, 7 * look.scale(), pen.color());
}

}  // namespace dualscope
