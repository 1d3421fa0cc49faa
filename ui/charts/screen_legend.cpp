#include "ui/charts/screen_legend.h"

#include <algorithm>

#include "figures/text_formats.h"
#include "ui/charts/marks.h"
#include "ui/common/widgets.h"

namespace dualscope {
namespace {

/// Shares of the chart's width and height.
constexpr double widestEndLabels = 0.2;
constexpr double tallestLegend = 0.25;
constexpr double leaderLength = 12;

double endLabelWidth(const std::vector<const Series*>& lines, const Look& look) {
    double widest = 0;
    for (const Series* line : lines)
        widest = std::max(widest, QFontMetricsF(look.font()).horizontalAdvance(qt(line->name)));
    return lines.empty() ? 0 : widest + (leaderLength + 2) * look.scale();
}

/// Lines that differ by colour alone are hard to find from a legend. None, if their labels would not fit.
std::vector<const Series*> linesToLabel(const Chart& chart, const QRectF& rect, const Look& look) {
    std::vector<const Series*> lines;
    for (const Series* series : legendOf(chart))
        if (series->mark == Mark::Line && static_cast<int>(series->ink) >= 0) lines.push_back(series);
    constexpr int linesAroundPlot = 5;
    const bool fit = (countOf(lines) + linesAroundPlot) * QFontMetricsF(look.font()).height() <= rect.height() &&
                     endLabelWidth(lines, look) <= widestEndLabels * rect.width();
    if (!chart.xOfIteration || lines.size() < 2 || !fit) lines.clear();
    return lines;
}

/// Where on the page the line leaves the plot, or ends.
double endHeight(const Series& line, const PlotArea& area) {
    double y = area.rect.bottom();
    for (const Point point : line.points)
        if (point.x <= area.x.range.upper && std::isfinite(point.y)) y = area.place(point).y();
    return std::clamp(y, area.rect.top(), area.rect.bottom());
}

/// The nearest heights in the same order that are a step apart, and no lower than the bottom.
std::vector<double> spreadOut(std::vector<double> heights, double step, double bottom) {
    for (int k = 1; k < countOf(heights); ++k) heights[k] = std::max(heights[k], heights[k - 1] + step);
    for (int k = countOf(heights) - 1; k >= 0; --k) {
        heights[k] = std::min(heights[k], bottom);
        bottom = heights[k] - step;
    }
    return heights;
}

/// The labels become the legend's first entries, from the top down.
void paintEndLabels(QPainter& painter, const std::vector<const Series*>& lines, const Look& look, ChartLayout& layout,
                    double left) {
    const QFontMetricsF metrics(look.font());
    std::vector<std::pair<double, int>> order;
    order.reserve(lines.size());
    for (int k = 0; k < countOf(lines); ++k) order.emplace_back(endHeight(*lines[k], layout.area), k);
    std::sort(order.begin(), order.end());
    std::vector<double> ends(order.size());
    std::transform(order.begin(), order.end(), ends.begin(), [](const auto& entry) { return entry.first; });
    const std::vector<double> heights = spreadOut(ends, metrics.height(), layout.area.rect.bottom());
    const double leader = leaderLength * look.scale();
    for (int k = 0; k < countOf(order); ++k) {
        const Series& line = *lines[order[k].second];
        const QRectF label(left + leader, heights[k] - metrics.height() / 2, metrics.horizontalAdvance(qt(line.name)),
                           metrics.height());
        painter.setOpacity(line.hidden ? 0.35 : 1);
        painter.setPen(QPen(look.colour(line.ink), 2 * look.scale()));
        painter.drawLine(QLineF(layout.area.rect.right() + 2, ends[k], label.left() - 3, heights[k]));
        painter.setPen(look.colour(Ink::text));
        painter.drawText(label, Qt::AlignVCenter | Qt::TextDontClip | Qt::TextSingleLine, qt(line.name));
        layout.legend.emplace(layout.legend.begin() + k, label, line.name);
    }
}

/// Finds where the legend's entries would go. Unless the plot's shape decides that, it gets no height and is not drawn.
ChartLayout rehearse(const Chart& chart, QRectF rect, const Look& look) {
    QImage nowhere(1, 1, QImage::Format_RGB32);
    QPainter painter(&nowhere);
    if (!chart.equalScales) rect.setHeight(1);
    return paintChart(painter, rect, chart, look, nullptr, true);
}

/// How many of the legend's entries may stay.
int entriesThatFit(const ChartLayout& layout, const QRectF& rect) {
    const QRectF& plot = layout.area.rect;
    const auto fits = [&](const auto& entry) {
        const QRectF& place = entry.first;
        const bool beside = !plot.isEmpty() && place.left() >= plot.right() && place.bottom() > plot.top();
        return beside || place.bottom() <= rect.top() + std::max(place.height() + 1, tallestLegend * rect.height());
    };
    return static_cast<int>(std::count_if(layout.legend.begin(), layout.legend.end(), fits));
}

}  // namespace

ChartLayout paintOnScreen(QPainter& painter, const QRectF& rect, Chart& chart, const Look& look, QtPlot* plot,
                          const std::set<std::string>& elsewhere) {
    std::vector<Series*> unlisted;
    const auto unlist = [&](const std::string& name) {
        for (Series& series : chart.series)
            if (series.name == name && std::exchange(series.inLegend, false)) unlisted.push_back(&series);
    };
    for (const std::string& name : elsewhere) unlist(name);
    const std::vector<const Series*> labelled = linesToLabel(chart, rect, look);
    for (const Series* line : labelled) unlist(line->name);
    const QRectF body = rect.adjusted(0, 0, -endLabelWidth(labelled, look), 0);

    const ChartLayout tried = rehearse(chart, body, look);
    const int listed = countOf(tried.legend);
    const int kept = entriesThatFit(tried, body);
    for (int k = kept; k < listed; ++k) unlist(tried.legend[k].second);
    ChartLayout layout = paintChart(painter, body, chart, look, plot, true);
    for (Series* series : unlisted) series->inLegend = true;
    if (layout.area.rect.isEmpty()) return layout;

    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setFont(look.font());
    painter.setPen(look.colour(Ink::muted));
    if (kept < listed) painter.drawText(rect, Qt::AlignLeft | Qt::AlignBottom, QString("+%1 more").arg(listed - kept));
    paintEndLabels(painter, labelled, look, layout, body.right());
    painter.restore();
    return layout;
}

}  // namespace dualscope
