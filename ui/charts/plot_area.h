#pragma once

#include <QRectF>
#include <cmath>

#include "figures/figure.h"

namespace dualscope {

/// One axis as a map between values and shares of its length.
struct Scale {
    Range range{0, 1};
    bool log = false;
    bool downward = false;

    /// On a log axis, zero lies at the lower end.
    double shareOf(double value) const {
        const double share =
            log ? (value > range.lower * 1e-3 ? std::log(value / range.lower) / std::log(range.upper / range.lower) : 0)
                : (value - range.lower) / (range.upper - range.lower);
        return downward ? 1 - share : share;
    }
    double valueAt(double share) const {
        if (downward) share = 1 - share;
        return log ? range.lower * std::pow(range.upper / range.lower, share)
                   : range.lower + share * (range.upper - range.lower);
    }
};

/// Where a chart's values lie on the page.
struct PlotArea {
    QRectF rect;
    Scale x, y;

    Point unit(Point value) const { return {x.shareOf(value.x), y.shareOf(value.y)}; }
    QPointF fromUnit(Point share) const {
        return {rect.left() + share.x * rect.width(), rect.bottom() - share.y * rect.height()};
    }
    QPointF place(Point value) const { return fromUnit(unit(value)); }
    Point unitAt(QPointF place) const {
        return {(place.x() - rect.left()) / rect.width(), (rect.bottom() - place.y()) / rect.height()};
    }
    Point valueAt(QPointF place) const { return {x.valueAt(unitAt(place).x), y.valueAt(unitAt(place).y)}; }
    bool shows(Point value) const { return rect.adjusted(-0.5, -0.5, 0.5, 0.5).contains(place(value)); }
};

inline constexpr Box unitBox{{0, 1}, {0, 1}};

}  // namespace dualscope
