#include "ui/drawings/drawing_widget.h"

#include <QMouseEvent>
#include <QScrollBar>
#include <QToolTip>

#include "ui/common/widgets.h"

namespace dualscope {

DrawingWidget::DrawingWidget() {
    setFrameShape(QFrame::NoFrame);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    viewport()->setAttribute(Qt::WA_OpaquePaintEvent);
}

void DrawingWidget::setDrawing(Drawing drawing, const Look& look) {
    if (drawing.selectedFirst && drawing.selected.row != drawing_.selected.row) verticalScrollBar()->setValue(0);
    drawing_ = std::move(drawing);
    look_ = look;
    setAccessibleName(qt(drawing_.title));
    fitScrollBar();
    viewport()->update();
}

void DrawingWidget::fitScrollBar() {
    const int inSight = arranged().stripsInSight();
    verticalScrollBar()->setRange(0, std::max(0, drawing_.count - inSight));
    verticalScrollBar()->setPageStep(inSight);
}

void DrawingWidget::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(viewport());
    painter.fillRect(viewport()->rect(), look_.colour(Ink::paper));
    arranged().paint(painter, verticalScrollBar()->value());
}

void DrawingWidget::resizeEvent(QResizeEvent* /*event*/) { fitScrollBar(); }

void DrawingWidget::mousePressEvent(QMouseEvent* event) {
    if (event->button() == Qt::LeftButton && onPick)
        onPick(arranged().targetAt(event->position(), verticalScrollBar()->value()).pick);
}

bool DrawingWidget::viewportEvent(QEvent* event) {
    if (event->type() != QEvent::ToolTip) return QAbstractScrollArea::viewportEvent(event);
    const auto* help = static_cast<QHelpEvent*>(event);
    const std::string tip = arranged().targetAt(help->pos(), verticalScrollBar()->value()).tooltip;
    QToolTip::showText(help->globalPos(), tip.empty() ? QString() : plainTip(qt(tip)), this);
    return true;
}

}  // namespace dualscope
