#pragma once

#include <QPainter>

#include "figures/figure.h"
#include "ui/common/look.h"

namespace dualscope {

/// Draws the strips of a drawing in a rectangle, with their scale below them.
class DrawingPainter {
public:
    /// The strips grow into spare height. With `squeeze` they also shrink, as far as they must and can.
    DrawingPainter(const Drawing& drawing, const QRectF& rect, const Look& look, bool squeeze);

    /// The height that shows every strip at its usual size.
    static double naturalHeight(const Drawing& drawing, const Look& look);

    int stripsInSight() const { return inSight_; }
    void paint(QPainter& painter, int firstStrip) const;

    struct Target {
        Pick pick;
        std::string tooltip;
    };
    Target targetAt(QPointF place, int firstStrip) const;

private:
    double xOf(double length) const { return bars_.left() + length / drawing_.longest * bars_.width(); }
    void paintStrip(QPainter& painter, const Strip& strip, double top) const;
    void paintSegment(QPainter& painter, const Segment& segment, const QRectF& bar, const Strip& strip) const;
    void paintScale(QPainter& painter, double top) const;

    const Drawing& drawing_;
    Look look_;
    QFontMetricsF metrics_;
    QRectF rect_;
    QRectF bars_;
    double pitch_ = 1;
    int inSight_ = 0;
};

/// As lines, not as a brush pattern, which would not survive in SVG.
void hatch(QPainter& painter, const QRectF& rect, const Look& look);

}  // namespace dualscope
