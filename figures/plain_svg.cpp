#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <cmath>

#include "figures/axes.h"
#include "figures/text_formats.h"

namespace dualscope {
namespace {

std::string svgColour(Ink ink) { return "#" + rgbOf(ink, Theme::Light).hex(); }

std::string svgText(double x, double y, const std::string& text, const char* anchor, const std::string& extra = "") {
    return fmt::format("<text x=\"{:.1f}\" y=\"{:.1f}\" text-anchor=\"{}\"{}>{}</text>\n", x, y, anchor, extra,
                       htmlEscaped(text));
}

std::string svgLine(const Polygon& points, Ink ink, Dash dash, double width) {
    static constexpr std::array<const char*, 4> dashes{"none", "7 4", "2 3", "8 3 2 3"};
    std::string text = "<polyline fill=\"none\" points=\"";
    for (const Point point : points) text += fmt::format("{:.1f},{:.1f} ", point.x, point.y);
    return text + fmt::format("\" stroke=\"{}\" stroke-width=\"{}\" stroke-dasharray=\"{}\"/>\n", svgColour(ink), width,
                              dashes.at(static_cast<int>(dash)));
}

std::string svgBar(Point corner, Point opposite, Ink ink) {
    return fmt::format("<rect x=\"{:.1f}\" y=\"{:.1f}\" width=\"{:.1f}\" height=\"{:.1f}\" fill=\"{}\"/>\n", corner.x,
                       corner.y, opposite.x - corner.x, opposite.y - corner.y, svgColour(ink));
}

}  // namespace

std::vector<const Series*> legendOf(const Chart& chart) {
    std::vector<const Series*> entries;
    for (const Series& series : chart.series)
        if (series.inLegend && std::none_of(entries.begin(), entries.end(),
                                            [&](const Series* other) { return other->name == series.name; }))
            entries.push_back(&series);
    return entries;
}

std::string plainSvg(const Chart& chart) {
    constexpr double left = 76, right = 876, top = 64, bottom = 404, legendWidth = 270, legendHeight = 20;
    const auto share = [](const Axis& axis, double value) {
        const auto scaled = [&](double number) { return axis.log ? std::log(number) : number; };
        return (scaled(value) - scaled(axis.range.lower)) / (scaled(axis.range.upper) - scaled(axis.range.lower));
    };
    const auto place = [&](Point p) {
        return Point{left + (right - left) * share(chart.x, p.x), bottom - (bottom - top) * share(chart.y, p.y)};
    };
    const std::vector<const Series*> legend = legendOf(chart);
    const int legendRows = (countOf(legend) + 2) / 3;
    const double height = bottom + 62 + legendHeight * legendRows;
    std::string svg = fmt::format(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"900\" height=\"{0}\" viewBox=\"0 0 900 {0}\" "
        "font-family=\"sans-serif\" font-size=\"13\" fill=\"{1}\">\n",
        height, svgColour(Ink::text));
    svg += svgBar({0, 0}, {900, height}, Ink::paper) +
           svgText(left, 26, chart.title, "start", R"( font-size="16" font-weight="bold")") +
           svgText(left, 46, chart.subtitle, "start");
    for (const Tick& tick : ticksOf(chart.y, 7)) {
        const double y = place({chart.x.range.lower, tick.value}).y;
        svg +=
            svgLine({{left, y}, {right, y}}, Ink::grid, Dash::Solid, 1) + svgText(left - 8, y + 4, tick.label, "end");
    }
    for (const Tick& tick : ticksOf(chart.x, 24))
        svg += svgText(place({tick.value, 0}).x, bottom + 19, tick.label, "middle", R"( font-size="11")");
    svg += svgText((left + right) / 2, bottom + 40, chart.x.title, "middle") +
           svgText(-(top + bottom) / 2, 20, chart.y.title, "middle", R"svg( transform="rotate(-90)")svg");
    for (const Series& series : chart.series) {
        Polygon line = series.mark == Mark::Steps ? asSteps(series.points) : series.points;
        for (std::size_t k = 0; k < line.size(); ++k) {
            if (series.mark == Mark::Bars)
                svg += svgBar(place({line[k].x - series.barWidth / 2, line[k].y}),
                              place({line[k].x + series.barWidth / 2, series.floor[k]}), series.ink);
            line[k] = place(line[k]);
        }
        if (series.mark != Mark::Bars) svg += svgLine(line, series.ink, series.dash, 2);
    }
    svg += svgLine({{left, top}, {left, bottom}, {right, bottom}}, Ink::muted, Dash::Solid, 1);
    for (int k = 0; k < countOf(legend); ++k) {
        const int row = k / 3;
        const Point at{left + legendWidth * (k % 3), bottom + 62 + legendHeight * row};
        svg +=
            svgLine({at, {at.x + 26, at.y}}, legend[k]->ink, legend[k]->dash, legend[k]->mark == Mark::Bars ? 10 : 2) +
            svgText(at.x + 32, at.y + 4, legend[k]->name, "start");
    }
    return svg + "</svg>\n";
}

}  // namespace dualscope
