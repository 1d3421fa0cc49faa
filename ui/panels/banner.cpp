#include "ui/panels/banner.h"

#include <QRegularExpression>

#include "ui/common/widgets.h"

namespace dualscope {

Banner::Banner() : text_(makeLabel({}, "", true)) {
    setObjectName("card");
    text_->setAccessibleName("Message");
    text_->setTextInteractionFlags(Qt::TextSelectableByMouse);
    QHBoxLayout* row =
        rowOf({text_, makeToolButton(Glyph::Close, "Close the message", "Close the message", [this] { hide(); })});
    row->setContentsMargins(10, 3, 3, 3);
    row->setStretch(0, 1);
    setLayout(row);
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Maximum);
    expiry_.setSingleShot(true);
    connect(&expiry_, &QTimer::timeout, this, &QWidget::hide);
    hide();
}

void Banner::say(const QString& text, bool isError) {
    // A path must keep its case.
    text_->setText(text.section(' ', 0, 0).contains(QRegularExpression("[./:]")) ? text : sentence(text));
    restyle(text_, "objectName", isError ? "bad" : "");
    restyle(this, "pointed", isError);
    setVisible(!text.isEmpty());
    expiry_.stop();
    if (!isError && text.size() < 120 && !text.isEmpty()) expiry_.start(8000);
}

}  // namespace dualscope
