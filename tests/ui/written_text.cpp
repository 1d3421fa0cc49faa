#include "tests/ui/written_text.h"

#include <QAbstractItemView>
#include <QPaintEngine>
#include <QScrollArea>

#include "ui/charts/chart_widget.h"
#include "ui/drawings/drawing_widget.h"

namespace dualscope {
namespace {

struct Written {
    QString text;
    QRectF ink;
};

/// Paper that keeps only where text went.
class TextPaper : public QPaintDevice, public QPaintEngine {
public:
    explicit TextPaper(const QWidget& like) : QPaintEngine(AllFeatures), like_(like.size(), QImage::Format_RGB32) {}
    std::vector<Written> written;

    QPaintEngine* paintEngine() const override { return const_cast<TextPaper*>(this); }
    bool begin(QPaintDevice* /*device*/) override { return true; }
    bool end() override { return true; }
    Type type() const override { return User; }
    void updateState(const QPaintEngineState& /*state*/) override {}
    void drawPixmap(const QRectF& /*to*/, const QPixmap& /*pixmap*/, const QRectF& /*from*/) override {}
    void drawPath(const QPainterPath& /*path*/) override {}
    using QPaintEngine::drawPolygon;
    void drawPolygon(const QPointF* /*points*/, int /*count*/, PolygonDrawMode /*mode*/) override {}
    void drawTextItem(const QPointF& at, const QTextItem& item) override {
        if (item.text().trimmed().isEmpty()) return;
        QRectF ink = QFontMetricsF(item.font()).tightBoundingRect(item.text()).translated(at);
        ink.setRight(at.x() + item.width());
        // Letters may touch.
        written.push_back(
            {item.text(), painter()->combinedTransform().mapRect(ink).adjusted(1, 1, -1, -1).normalized()});
    }

protected:
    int metric(PaintDeviceMetric which) const override {
        switch (which) {
            case PdmWidth: return like_.width();
            case PdmHeight: return like_.height();
            case PdmDepth: return like_.depth();
            case PdmDevicePixelRatio: return 1;
            case PdmDevicePixelRatioScaled: return static_cast<int>(devicePixelRatioFScale());
            default: return like_.logicalDpiX();
        }
    }

private:
    QImage like_;
};

std::vector<Written> writtenBy(QWidget& widget) {
    TextPaper paper(widget);
    if (auto* chart = dynamic_cast<ChartWidget*>(&widget)) {
        QPainter painter(&paper);
        chart->paintPicture(painter);
    } else {
        widget.render(&paper, {}, {}, {});
    }
    return paper.written;
}

/// The part of the widget that its ancestors leave in sight. It is endless in the directions that scroll.
QRectF roomOf(const QWidget& widget) {
    constexpr double far = 1e6;
    const double across = widget.inherits("QLineEdit") ? far : 0;
    double down = dynamic_cast<const DrawingWidget*>(&widget) != nullptr ? far : 0;
    QRectF room = QRectF(widget.rect()).adjusted(-across, -down, across, down);
    for (const QWidget* above = widget.parentWidget(); above != nullptr; above = above->parentWidget()) {
        if (above->inherits("QAbstractItemView")) return {-far, -far, 2 * far, 2 * far};
        if (above->parent() != nullptr && above->parent()->inherits("QAbstractScrollArea")) down = far;
        room &= QRectF(widget.mapFrom(above, QPoint()), above->size()).adjusted(-across, -down, across, down);
    }
    return room;
}

/// A command that opens a dialog ends in an ellipsis too, and a table's cell has its whole text as a tooltip.
bool isElided(const QWidget& widget, const QString& text) {
    const bool isCommand = widget.inherits("QAbstractButton") && widget.objectName() != "chooser";
    return text.contains(u'…') && !isCommand && !widget.parent()->inherits("QAbstractItemView") &&
           !widget.inherits("QLineEdit") && !widget.inherits("QComboBox");
}

}  // namespace

QStringList textFaultsIn(QWidget& window) {
    QStringList faults;
    std::vector<Written> inSight;
    for (QWidget* widget : window.findChildren<QWidget*>()) {
        if (!widget->isVisible() || widget->window() != &window || widget->size().isEmpty()) continue;
        const QRectF room = roomOf(*widget);
        const QRectF visible = widget->visibleRegion().boundingRect();
        for (const auto& [text, ink] : writtenBy(*widget)) {
            if (!room.contains(ink) || isElided(*widget, text)) faults << "cut off: " + text;
            const QRectF place = (ink & visible).translated(widget->mapTo(&window, QPoint()));
            for (const Written& other : inSight)
                if (other.ink.intersects(place) && (other.ink != place || other.text != text))
                    faults << QString("%1 lies on %2").arg(text, other.text);
            inSight.push_back({text, place});
        }
    }
    return faults;
}

}  // namespace dualscope
