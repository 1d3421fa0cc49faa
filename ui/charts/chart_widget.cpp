#include "ui/charts/chart_widget.h"

#include <QKeyEvent>
#include <QMouseEvent>

#include "ui/common/widgets.h"

namespace dualscope {

ChartWidget::ChartWidget() {
    setMouseTracking(true);
    setFocusPolicy(Qt::StrongFocus);
    setAttribute(Qt::WA_OpaquePaintEvent);
    setMinimumSize(120, 60);
    setAccessibleDescription(
        "Scroll or press + and − to zoom, drag to pan, and double-click or press 0 to see all. Click the legend or "
        "press 1 to 9 to hide a series.");
}

void ChartWidget::setChart(Chart chart, const Look& look) {
    const bool otherAxes = chart.x.title != chart_.x.title || chart.y.title != chart_.y.title;
    chart_ = std::move(chart);
    look_ = look;
    home_ = {chart_.x.range, chart_.y.range};
    setAccessibleName(qt(chart_.title));
    if (otherAxes) return resetZoom();
    applyView();
}

void ChartWidget::setIteration(int iteration, bool veilsLater) {
    veilsLater_ = veilsLater;
    if (std::exchange(iteration_, iteration) != iteration) update();
}

void ChartWidget::resetZoom() {
    framing_.x = framing_.y = std::nullopt;
    reframed();
}

void ChartWidget::setFraming(Framing framing) {
    framing_ = std::move(framing);
    if (framing_.x && !canZoomTo(chart_.x, home_.x, *framing_.x)) framing_.x.reset();
    if (framing_.y && !canZoomTo(chart_.y, home_.y, *framing_.y)) framing_.y.reset();
    reframed();
}

void ChartWidget::setXZoom(const std::optional<Range>& x) {
    if (x == framing_.x) return;
    Framing zoomed = framing_;
    zoomed.x = x;
    setFraming(std::move(zoomed));
}

void ChartWidget::hideSeries(const std::string& name, bool hidden) {
    framing_.hidden[name] = hidden;
    reframed();
}

void ChartWidget::setNamedElsewhere(std::set<std::string> names) {
    namedElsewhere_ = std::move(names);
    stale_ = true;
    update();
}

void ChartWidget::reframed() {
    applyView();
    if (onFramed) onFramed(framing_);
}

void ChartWidget::applyView() {
    Range y = home_.y;
    for (Series& series : chart_.series) {
        const auto choice = framing_.hidden.find(series.name);
        if (choice == framing_.hidden.end()) continue;
        series.hidden = choice->second;
        // A level line that was asked for should be seen.
        if (!series.hidden && !series.points.empty() && series.mark == Mark::Line &&
            series.points.front().y == series.points.back().y && !chart_.y.log)
            include(y, series.points.front().y - 0.04 * (y.upper - y.lower));
    }
    if (const Range fit = framing_.x && !chart_.y.log ? valuesWithin(chart_, *framing_.x) : nothingYet;
        fit.lower <= fit.upper)
        y = padded(fit);
    chart_.x.range = framing_.x.value_or(home_.x);
    chart_.y.range = framing_.y.value_or(y);
    stale_ = true;
    update();
}

void ChartWidget::zoomTo(std::optional<Range> x, std::optional<Range> y) {
    const auto zoom = [](const Axis& axis, Range part, Range home, std::optional<Range>& target) {
        const Scale scale{axis.range, axis.log, axis.downward};
        const auto [lower, upper] = std::minmax({scale.valueAt(part.lower), scale.valueAt(part.upper)});
        if (canZoomTo(axis, home, {lower, upper})) target = Range{lower, upper};
    };
    if (x) zoom(chart_.x, *x, home_.x, framing_.x);
    if (y) zoom(chart_.y, *y, home_.y, framing_.y);
    if (isOverRun() && framing_.x && framing_.x->upper - framing_.x->lower >= home_.x.upper - home_.x.lower)
        framing_.x.reset();
    reframed();
}

void ChartWidget::zoomAround(Point share, double factor, bool onlyY) {
    const auto part = [&](double centre) { return Range{centre * (1 - factor), centre * (1 - factor) + factor}; };
    // Along a run, the values follow the iterations in sight by themselves.
    const bool followsX = isOverRun() && !onlyY;
    zoomTo(onlyY ? std::nullopt : std::optional(part(share.x)), followsX ? std::nullopt : std::optional(part(share.y)));
}

void ChartWidget::paintPicture(QPainter& painter) {
    layout_ = paintOnScreen(painter, QRectF(rect()).adjusted(4, 0, -4, -2), chart_, look_, &plot_, namedElsewhere_);
}

void ChartWidget::paintEvent(QPaintEvent* /*event*/) {
    if (const QSize pixels = size() * devicePixelRatioF(); stale_ || picture_.size() != pixels) {
        if (picture_.size() != pixels) picture_ = QPixmap(pixels);
        picture_.setDevicePixelRatio(devicePixelRatioF());
        picture_.fill(look_.colour(Ink::paper));
        QPainter painter(&picture_);
        paintPicture(painter);
        stale_ = false;
    }
    QPainter painter(this);
    painter.drawPixmap(0, 0, picture_);
    paintCursor(painter, chart_, layout_.area, iteration_, veilsLater_ ? 0.55 : 0, look_);
    if ((framing_.x || framing_.y) && underMouse()) {
        painter.setFont(look_.font(0.9));
        painter.setPen(look_.colour(Ink::muted));
        painter.drawText(rect().adjusted(0, 0, -4, -2), Qt::AlignRight | Qt::AlignBottom, "double-click: all");
    }
    if (pointer_ && !grip_) paintProbe(painter);
}

void ChartWidget::paintProbe(QPainter& painter) const {
    const Probe found = probe(chart_, layout_.area, *pointer_);
    if (found.lines.empty()) return;
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setFont(look_.font());
    const QFontMetricsF metrics(painter.font());
    const double line = metrics.height();
    const int shown = std::min(countOf(found.lines), static_cast<int>((height() - 10) / line));
    QSizeF size(0, shown * line + 8);
    for (const Probe::Line& entry : found.lines)
        size.setWidth(std::clamp(metrics.horizontalAdvance(qt(entry.text)) + line + 14, size.width(),
                                 std::max(size.width(), width() - 2.0)));
    const double left = pointer_->x() + 14 + size.width() < width() ? pointer_->x() + 14
                                                                    : std::max(1.0, pointer_->x() - 14 - size.width());
    const QRectF box({left, std::max(1.0, std::min(pointer_->y() + 12, height() - size.height() - 1))}, size);
    painter.setPen(QPen(look_.colour(Ink::muted), 1, found.point ? Qt::SolidLine : Qt::DotLine));
    if (found.point) painter.drawEllipse(*found.point, 7, 7);
    if (chart_.xOfIteration) {
        const double x = layout_.area.place({chart_.xOfIteration(found.pick.iteration), 1}).x();
        painter.drawLine(QLineF(x, layout_.area.rect.top(), x, layout_.area.rect.bottom()));
    }
    painter.setPen(look_.tint(Ink::muted, 0.5));
    painter.setBrush(look_.colour(Ink::paper, 0.95));
    painter.drawRoundedRect(box, 4, 4);
    painter.setPen(look_.colour(Ink::text));
    for (int k = 0; k < shown; ++k) {
        const QRectF row(box.left() + 6, box.top() + 4 + k * line, box.width() - 10, line);
        const auto ink = found.lines[k].ink;
        if (ink)
            painter.fillRect(QRectF(row.left(), row.center().y() - line / 4, line / 2, line / 2), look_.colour(*ink));
        painter.drawText(row.adjusted(ink ? line * 0.8 : 0, 0, 0, 0), Qt::AlignVCenter | Qt::TextSingleLine,
                         qt(found.lines[k].text));
    }
}

void ChartWidget::wheelEvent(QWheelEvent* event) {
    if (layout_.area.rect.isEmpty()) return;
    zoomAround(layout_.area.unitAt(event->position()), std::pow(0.8, event->angleDelta().y() / 120.0),
               event->modifiers().testFlag(Qt::ControlModifier));
}

void ChartWidget::keyPressEvent(QKeyEvent* event) {
    const int key = event->key();
    const double centre = chart_.xOfIteration && iteration_ < chart_.iterations
                              ? std::clamp(layout_.area.x.shareOf(chart_.xOfIteration(iteration_)), 0.0, 1.0)
                              : 0.5;
    if (key == Qt::Key_Plus || key == Qt::Key_Equal || key == Qt::Key_Minus)
        return zoomAround({centre, 0.5}, key == Qt::Key_Minus ? 1.5 : 1 / 1.5, false);
    if (key == Qt::Key_0) return resetZoom();
    if (key < Qt::Key_1 || key > Qt::Key_9 || key - Qt::Key_1 >= countOf(layout_.legend))
        return QWidget::keyPressEvent(event);
    toggle(layout_.legend[key - Qt::Key_1].second);
}

void ChartWidget::toggle(const std::string& name) {
    for (const Series& series : chart_.series)
        if (series.name == name) framing_.hidden[name] = !series.hidden;
    reframed();
}

void ChartWidget::mousePressEvent(QMouseEvent* event) {
    if (event->button() != Qt::LeftButton) return;
    grip_ = event->position();
    dragged_ = false;
}

void ChartWidget::mouseMoveEvent(QMouseEvent* event) {
    pointer_ = event->position();
    const auto under = [&](const auto& entry) { return entry.first.contains(*pointer_); };
    setCursor(std::any_of(layout_.legend.begin(), layout_.legend.end(), under) ? Qt::PointingHandCursor
                                                                               : Qt::ArrowCursor);
    update();
    if (!grip_ || layout_.area.rect.isEmpty() || (!dragged_ && (*pointer_ - *grip_).manhattanLength() < 5)) return;
    dragged_ = true;
    const Point from = layout_.area.unitAt(*std::exchange(grip_, pointer_));
    const Point to = layout_.area.unitAt(*pointer_);
    const auto shifted = [](double by) { return std::optional(Range{by, 1 + by}); };
    // With the whole run in sight there is nothing to pan to, and dragging scrubs.
    if (chart_.xOfIteration && !framing_.x && !framing_.y && onPick)
        onPick({-1, -1, probe(chart_, layout_.area, {pointer_->x(), layout_.area.rect.center().y()}).pick.iteration});
    else
        zoomTo(shifted(from.x - to.x), chart_.xOfIteration && !framing_.y ? std::nullopt : shifted(from.y - to.y));
}

void ChartWidget::mouseReleaseEvent(QMouseEvent* event) {
    if (!std::exchange(grip_, std::nullopt) || dragged_) return;
    for (const auto& [rect, name] : layout_.legend)
        if (rect.contains(event->position())) return toggle(name);
    if (onPick) onPick(probe(chart_, layout_.area, event->position()).pick);
}

void ChartWidget::mouseDoubleClickEvent(QMouseEvent* event) {
    if (layout_.area.rect.top() > event->position().y())
        mousePressEvent(event);
    else
        resetZoom();
}

void ChartWidget::leaveEvent(QEvent* /*event*/) {
    pointer_.reset();
    update();
}

}  // namespace dualscope
