#include "figures/framing.h"

#include <algorithm>
#include <cmath>

#include "solver/support/text.h"

namespace dualscope {

std::string framingText(const Framing& framing) {
    std::vector<std::string> lines;
    for (const auto& [axis, range] : {std::pair("x ", framing.x), {"y ", framing.y}})
        if (range) lines.push_back(axis + exactNumber(range->lower) + " " + exactNumber(range->upper));
    for (const auto& [name, hidden] : framing.hidden) lines.push_back((hidden ? "hide " : "show ") + name);
    return joined(lines, "\n");
}

Framing framingFrom(std::string_view text) {
    Framing framing;
    for (const std::string_view line : split(text, '\n')) {
        if (line.starts_with("hide ") || line.starts_with("show "))
            framing.hidden[std::string(line.substr(5))] = line.starts_with("hide ");
        const std::vector<std::string_view> parts = words(line);
        if (parts.size() != 3 || (parts[0] != "x" && parts[0] != "y")) continue;
        const auto lower = parseDouble(parts[1]);
        const auto upper = parseDouble(parts[2]);
        if (lower && upper) (parts[0] == "x" ? framing.x : framing.y) = Range{*lower, *upper};
    }
    return framing;
}

bool canZoomTo(const Axis& axis, Range home, Range range) {
    if (axis.log) return range.lower > 1e-15 && range.upper < 1e15 && range.upper > 1.01 * range.lower;
    const double span = range.upper - range.lower;
    const double homeSpan = home.upper - home.lower;
    return span > std::max(axis.whole ? 1.0 : 0.0, 1e-9 * (homeSpan + std::abs(range.upper))) && span < 1e3 * homeSpan;
}

}  // namespace dualscope
