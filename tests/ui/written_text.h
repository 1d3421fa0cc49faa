#pragma once

#include <QStringList>
#include <QWidget>

namespace dualscope {

/// Has every visible widget draw itself, and describes each text that is cut off or lies on another.
/// What the user can scroll to is not cut off.
QStringList textFaultsIn(QWidget& window);

}  // namespace dualscope
