#include "ui/common/focus_ring.h"

#include <QFocusEvent>
#include <QPainter>
#include <QWidget>

namespace dualscope {
namespace {

/// Lies over its parent until that loses the focus.
class FocusRing : public QWidget {
public:
    explicit FocusRing(QWidget* control) : QWidget(control) {
        setAttribute(Qt::WA_TransparentForMouseEvents);
        setGeometry(control->rect());
        control->installEventFilter(this);
        show();
    }

protected:
    bool eventFilter(QObject* /*watched*/, QEvent* event) override {
        if (event->type() == QEvent::Resize) setGeometry(parentWidget()->rect());
        if (event->type() == QEvent::FocusOut) {
            hide();
            deleteLater();
        }
        return false;
    }

    void paintEvent(QPaintEvent* /*event*/) override {
        QPainter painter(this);
        painter.setRenderHint(QPainter::Antialiasing);
        painter.setPen(QPen(palette().color(QPalette::Link), 2));
        painter.drawRoundedRect(QRectF(rect()).adjusted(1, 1, -1, -1), 3, 3);
    }
};

}  // namespace

void ringFocus(QObject& watched, const QEvent& event) {
    if (event.type() != QEvent::FocusIn || !watched.isWidgetType()) return;
    auto& control = static_cast<QWidget&>(watched);
    const Qt::FocusReason reason = static_cast<const QFocusEvent&>(event).reason();
    // Qt gives the same reasons when it moves the focus off a control that is hidden.
    const bool byKeys = control.window()->testAttribute(Qt::WA_KeyboardFocusChange);
    if (byKeys && control.hasFocus() && (reason == Qt::TabFocusReason || reason == Qt::BacktabFocusReason))
        new FocusRing(&control);
}

}  // namespace dualscope
