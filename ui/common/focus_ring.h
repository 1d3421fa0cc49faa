#pragma once

#include <QEvent>

namespace dualscope {

/// Hears the application's events, and keeps a ring around the control that Tab has moved to.
void ringFocus(QObject& watched, const QEvent& event);

}  // namespace dualscope
