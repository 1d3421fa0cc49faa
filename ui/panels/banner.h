#pragma once

#include <QFrame>
#include <QLabel>
#include <QTimer>

namespace dualscope {

/// A message in place, across the top of the window. An error stays until it is closed or replaced.
class Banner : public QFrame {
public:
    Banner();
    void say(const QString& text, bool isError);

private:
    QLabel* text_;
    QTimer expiry_;
};

}  // namespace dualscope
