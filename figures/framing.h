#pragma once

#include <map>
#include <optional>
#include <string>
#include <string_view>

#include "figures/figure.h"

namespace dualscope {

/// What the user did to a chart: the zoom, and the series that were hidden or brought back.
struct Framing {
    std::optional<Range> x, y;
    std::map<std::string, bool> hidden;  ///< by the series' name

    bool operator==(const Framing&) const = default;
};

/// As a saved run holds it: lines `x LOWER UPPER`, `y LOWER UPPER`, `hide NAME` and `show NAME`.
std::string framingText(const Framing& framing);
/// Other lines are passed over.
Framing framingFrom(std::string_view text);

/// The span of the heavier lines' values between two x values.
Range valuesWithin(const Chart& chart, Range x);

/// Takes out of a chart over the run what is not yet known in that iteration, before or after its pricing.
void dropLater(Chart& chart, int iteration, bool priced);

/// Whether an axis that shows `home` unzoomed can show this range.
bool canZoomTo(const Axis& axis, Range home, Range range);

}  // namespace dualscope
