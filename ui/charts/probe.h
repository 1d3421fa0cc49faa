#pragma once

#include "ui/charts/plot_area.h"

namespace dualscope {

/// What lies under the pointer.
struct Probe {
    struct Line {
        std::string text;
        std::optional<Ink> ink;
    };
    std::vector<Line> lines;
    Pick pick;
    std::optional<QPointF> point;
};

Probe probe(const Chart& chart, const PlotArea& area, QPointF pointer);

}  // namespace dualscope
