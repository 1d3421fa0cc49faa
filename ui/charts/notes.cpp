// Finds room for the texts beside a chart's points and lines.
#include <algorithm>

#include "figures/axes.h"
#include "ui/charts/marks.h"
#include "ui/common/widgets.h"

namespace dualscope {
namespace {

/// Among more lines and dots than this, no place is clear anyway.
constexpr std::size_t mostObstacles = 300;
constexpr int crossingClutter = 20;

/// Segments and dots, on the page. A dot is a segment of no length.
std::vector<std::array<Point, 2>> obstaclesIn(const Chart& chart, const PlotArea& area) {
    std::vector<std::array<Point, 2>> obstacles;
    const auto onPaper = [&](Point point) { return Point{area.place(point).x(), area.place(point).y()}; };
    for (const Series& series : chart.series) {
        if (series.hidden || series.mark < Mark::Dots || series.mark == Mark::Area ||
            obstacles.size() + series.points.size() > mostObstacles)
            continue;
        const std::size_t stride = series.mark == Mark::Dots ? 1 : 2;
        for (std::size_t k = 0; k + stride <= series.points.size(); k += stride)
            obstacles.push_back({onPaper(series.points[k]), onPaper(series.points[k + stride - 1])});
    }
    return obstacles;
}

/// A line through the text is worse than one near it, which it might be taken to name.
int clutterAround(const QRectF& rect, const std::vector<std::array<Point, 2>>& obstacles) {
    int clutter = 0;
    for (const auto& [margin, weight] : {std::pair(0.0, crossingClutter), {0.8 * rect.height(), 1}}) {
        const Box box{{rect.left() - margin, rect.right() + margin}, {rect.top() - margin, rect.bottom() + margin}};
        for (const auto& ends : obstacles) clutter += clippedLine(ends, box).empty() ? 0 : weight;
    }
    return clutter;
}

}  // namespace

// Each note takes the clearest corner that is inside the plot and free of other notes; with none, it is left to
// hovering.
void paintNotes(QPainter& painter, const Chart& chart, const PlotArea& area, const Look& look) {
    if (chart.notes.empty()) return;
    painter.setFont(look.font(0.92));
    const QFontMetricsF metrics(painter.font());
    const auto obstacles = obstaclesIn(chart, area);
    const double gap = 4 * look.scale();
    QList<QRectF> taken;
    for (const Note& note : chart.notes) {
        const QSizeF size(metrics.horizontalAdvance(qt(note.text)) + 4, metrics.height());
        std::vector<Point> anchors{note.at};
        anchors.insert(anchors.end(), note.elsewhere.begin(), note.elsewhere.end());
        std::optional<std::pair<int, QRectF>> best;
        for (const Point anchor : anchors) {
            for (const QPointF corner :
                 {QPointF(gap, -size.height() - gap / 2), QPointF(gap, gap / 2),
                  QPointF(-size.width() - gap, -size.height() - gap / 2), QPointF(-size.width() - gap, gap / 2)}) {
                const QRectF rect(area.place(anchor) + corner, size);
                if (!area.rect.contains(rect) || std::any_of(taken.begin(), taken.end(), [&](const QRectF& other) {
                        return other.intersects(rect);
                    }))
                    continue;
                if (const int clutter = clutterAround(rect, obstacles); !best || clutter < best->first)
                    best = {clutter, rect};
            }
        }
        if (!best || (note.onlyIfClear && best->first >= crossingClutter)) continue;
        taken << best->second;
        painter.fillRect(best->second, look.colour(Ink::paper, 0.75));
        painter.setPen(look.colour(note.ink));
        painter.drawText(best->second, Qt::AlignCenter | Qt::TextDontClip, qt(note.text));
    }
}

}  // namespace dualscope
