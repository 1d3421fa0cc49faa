#include "ui/charts/probe.h"

#include <QLineF>
#include <algorithm>

#include "solver/support/text.h"

namespace dualscope {
namespace {

constexpr double reach = 9;

std::string valueText(double value) { return Cell(value).text(6); }

int nearestIteration(const Chart& chart, double x) {
    int low = 0;
    for (int high = chart.iterations - 1; low < high;) {
        const int middle = (low + high) / 2;
        if ((chart.xOfIteration(middle) + chart.xOfIteration(middle + 1)) / 2 < x)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

double distanceTo(const QLineF& line, QPointF pointer) {
    const QPointF way = line.p2() - line.p1();
    const double squared = QPointF::dotProduct(way, way);
    const double share =
        squared > 0 ? std::clamp(QPointF::dotProduct(pointer - line.p1(), way) / squared, 0.0, 1.0) : 0;
    return QLineF(line.pointAt(share), pointer).length();
}

struct Hit {
    const Series* series = nullptr;
    int index = 0;
    double distance = reach;
};

Hit nearestMark(const Chart& chart, const PlotArea& area, QPointF pointer) {
    Hit best;
    const Point value = area.valueAt(pointer);
    for (const Series& series : chart.series) {
        if (series.hidden || series.mark == Mark::Band || series.mark == Mark::Area) continue;
        for (int k = 0; k < countOf(series.points); ++k) {
            const QPointF place = area.place(series.points[k]);
            double away = QLineF(place, pointer).length() - (series.mark == Mark::Dots ? 3 : 0);
            if (series.mark == Mark::Bars && std::abs(value.x - series.points[k].x) < series.barWidth / 2 &&
                value.y < series.points[k].y && value.y > series.floor[k])
                away = 0;
            const int other = series.mark >= Mark::Segments ? k ^ 1 : k + 1;
            if ((series.mark <= Mark::Steps || series.mark >= Mark::Segments) && other < countOf(series.points) &&
                std::abs(place.x() - pointer.x()) < area.rect.width())
                away = std::min(away, distanceTo({place, area.place(series.points[other])}, pointer) + 2 + 1e-3 * away);
            if (away < best.distance) best = {&series, k, away};
        }
    }
    return best;
}

void listValuesAt(Probe& result, const Chart& chart, double x) {
    for (const Series& series : chart.series) {
        if (series.hidden || series.mark > Mark::Bars) continue;
        const auto found =
            std::partition_point(series.points.begin(), series.points.end(), [&](Point p) { return p.x < x; });
        if (found == series.points.end() || found->x != x) continue;
        const double floor = series.mark >= Mark::Band ? series.floor[found - series.points.begin()] : 0;
        result.lines.push_back({series.name + ": " +
                                    (series.mark == Mark::Band ? valueText(floor) + " to " + valueText(found->y)
                                                               : valueText(found->y - floor)),
                                series.ink});
    }
}

}  // namespace

Probe probe(const Chart& chart, const PlotArea& area, QPointF pointer) {
    Probe result;
    if (area.rect.isEmpty() || !area.rect.adjusted(-reach, -reach, reach, reach).contains(pointer)) return result;
    const Point value = area.valueAt(pointer);
    const Hit hit = nearestMark(chart, area, pointer);
    if (hit.series != nullptr && hit.series->pick) result.pick = hit.series->pick(hit.index);
    if (chart.xOfIteration) {
        result.pick.iteration = nearestIteration(chart, value.x);
        result.lines.push_back({"iteration " + std::to_string(result.pick.iteration), {}});
        listValuesAt(result, chart, chart.xOfIteration(result.pick.iteration));
    }
    if (chart.heat) {
        const int row = static_cast<int>(std::clamp(std::round(value.y), 0.0, chart.heat->rows - 1.0));
        result.pick.row = chart.heat->masterRow(row);
        result.lines.push_back(
            {chart.y.label(row) + ": " + valueText(chart.heat->valuesIn(result.pick.iteration)[row]), {}});
    }
    if (hit.series == nullptr || (chart.xOfIteration && hit.series->mark <= Mark::Bars)) return result;
    const Point point = hit.series->points[hit.index];
    if (hit.series->mark < Mark::Segments) result.point = area.place(point);
    result.lines.push_back({hit.series->name, hit.series->ink});
    if (hit.series->describe) result.lines.push_back({hit.series->describe(hit.index), {}});
    for (const auto& [axis, number] : {std::pair(&chart.x, point.x), std::pair(&chart.y, point.y)})
        if (!axis->bare && !axis->label && result.point && !chart.xOfIteration)
            result.lines.push_back({axis->title + ": " + valueText(number), {}});
    return result;
}

}  // namespace dualscope
