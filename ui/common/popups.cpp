#include "ui/common/popups.h"

#include <QApplication>
#include <QWidget>

namespace dualscope {
namespace {

class PopupKeeper : public QObject {
public:
    using QObject::QObject;

protected:
    // This event comes before the compositor hears of the popup; later it could not be moved.
    bool eventFilter(QObject* watched, QEvent* event) override {
        auto* popup = event->type() == QEvent::Show ? qobject_cast<QWidget*>(watched) : nullptr;
        if (popup == nullptr || popup->windowType() != Qt::Popup) return false;
        const QWidget* home = popup;
        while (home->windowType() == Qt::Popup && home->parentWidget() != nullptr)
            home = home->parentWidget()->window();
        const int overhang = popup->geometry().bottom() - home->geometry().bottom();
        if (overhang > 0 && popup->height() <= home->height()) popup->move(popup->pos() - QPoint(0, overhang));
        return false;
    }
};

}  // namespace

void keepPopupsInTheirWindow(QObject& owner) { qApp->installEventFilter(new PopupKeeper(&owner)); }

}  // namespace dualscope
