#pragma once

#include <QObject>

namespace dualscope {

/// Moves menus and lists that would hang below their window up into it, until `owner` goes. Under Wayland Qt is not
/// told where the window is, and lets them run off the screen.
void keepPopupsInTheirWindow(QObject& owner);

}  // namespace dualscope
