#pragma once

#include <QBoxLayout>
#include <QFrame>
#include <QLabel>
#include <QTimer>

namespace dualscope {

/// A message in place. An error or a long notice takes room across the top until it is closed or replaced. A short
/// notice floats over the page for a moment, so that nothing shifts under the pointer when it goes.
class Banner : public QFrame {
public:
    explicit Banner(QVBoxLayout& page);
    void say(const QString& text, bool isError);

private:
    QVBoxLayout& page_;
    QLabel* text_;
    QTimer expiry_;
};

}  // namespace dualscope
