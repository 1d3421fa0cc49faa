#include "ui/drawings/sketch_painter.h"

#include <QFontMetricsF>
#include <cmath>

#include "ui/charts/chart_painter.h"
#include "ui/common/widgets.h"
#include "ui/drawings/drawing_painter.h"

namespace dualscope {
namespace {

QRectF qtRect(const Rect& rect) { return {rect.x, rect.y, rect.width, rect.height}; }

struct ShapePainter {
    QPainter& painter;
    const Look& look;

    void use(const Paint& paint) const {
        static constexpr std::array styles{Qt::SolidLine, Qt::DashLine, Qt::DotLine, Qt::DashDotLine};
        painter.setOpacity(paint.opacity);
        painter.setBrush(paint.fill ? QBrush(look.tint(*paint.fill, paint.strength)) : QBrush());
        if (paint.stroke)
            painter.setPen(QPen(look.colour(*paint.stroke), paint.weight * std::pow(look.scale(), 0.8),
                                styles.at(static_cast<int>(paint.dash)), Qt::RoundCap, Qt::RoundJoin));
        else
            painter.setPen(Qt::NoPen);
    }

    void operator()(const Canvas::Text& text) const {
        const Lettering& how = text.lettering;
        painter.setOpacity(1);
        painter.setFont(look.font(how.size, how.bold));
        painter.setPen(how.onTopOf ? QColor(rgbOf(*how.onTopOf, look.theme).isDark() ? 0xFFFFFF : 0x10151A)
                                   : look.colour(how.ink));
        painter.drawText(qtRect(text.rect), Qt::AlignCenter | Qt::TextDontClip | Qt::TextSingleLine, qt(text.text));
    }

    void operator()(const Canvas::Panel& panel) const {
        painter.setOpacity(1);
        if (panel.paint.hatched) hatch(painter, qtRect(panel.rect), look);
        use(panel.paint);
        painter.drawRoundedRect(qtRect(panel.rect), panel.radius, panel.radius);
    }

    void operator()(const Canvas::Path& path) const {
        QPolygonF points;
        for (const Point point : path.points) points << QPointF(point.x, point.y);
        use(path.paint);
        if (path.closed)
            painter.drawPolygon(points);
        else
            painter.drawPolyline(points);
    }

    void operator()(const Canvas::Inset& inset) const {
        // A chart's smallest type is then as large as the sketch's.
        const Look larger{look.theme, std::ceil(look.fontPixels / 0.92)};
        painter.setOpacity(1);
        painter.setBrush(Qt::NoBrush);
        if (const auto* chart = std::get_if<Chart>(&inset.figure))
            paintChart(painter, qtRect(inset.rect), *chart, larger);
        if (const auto* drawing = std::get_if<Drawing>(&inset.figure))
            DrawingPainter(*drawing, qtRect(inset.rect), look, true).paint(painter, 0);
    }
};

}  // namespace

Canvas layOutSketch(const Figure& figure, const QRectF& rect, const Look& look) {
    const double em = std::round(look.fontPixels);
    Canvas canvas(em, [em, plain = QFontMetricsF(look.font()), heavy = QFontMetricsF(look.font(1, true))](
                          const std::string& text, bool bold) {
        return (bold ? heavy : plain).horizontalAdvance(qt(text)) / em;
    });
    if (rect.width() > 4 * em && rect.height() > 4 * em)
        canvas.figure({rect.x(), rect.y(), rect.width(), rect.height()}, figure);
    return canvas;
}

void paintCanvas(QPainter& painter, const Canvas& canvas, const Look& look) {
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    for (const Canvas::Shape& shape : canvas.shapes()) std::visit(ShapePainter{painter, look}, shape);
    painter.restore();
}

}  // namespace dualscope
