#include "ui/workspace/frames.h"

#include <QEvent>
#include <algorithm>
#include <utility>

namespace dualscope {

Frames::Frames(const std::function<void()>& frame) {
    timer_.setSingleShot(true);
    timer_.setTimerType(Qt::PreciseTimer);
    connect(&timer_, &QTimer::timeout, this, frame);
    sinceFrame_.start();
}

void Frames::follow(QWidget* widget, unsigned changes, std::function<void(unsigned)> update) {
    followers_.push_back({widget, changes | changed::run | changed::look, changed::anything, std::move(update)});
    widget->installEventFilter(this);
}

bool Frames::eventFilter(QObject* /*watched*/, QEvent* event) {
    if (event->type() == QEvent::Show) timer_.start(0);
    return false;
}

void Frames::touch(unsigned changes) {
    changes_ |= changes;
    constexpr qint64 frameSpacing = 16;
    schedule(frameSpacing);
}

void Frames::schedule(qint64 spacing) {
    const auto delay = static_cast<int>(std::max<qint64>(0, spacing - sinceFrame_.elapsed()));
    if (!timer_.isActive() || timer_.remainingTime() > delay) timer_.start(delay);
}

void Frames::begin() {
    timer_.stop();
    sinceFrame_.restart();
}

void Frames::deliver() {
    const unsigned changes = std::exchange(changes_, 0);
    followers_.remove_if([](const Follower& follower) { return follower.widget.isNull(); });
    for (Follower& follower : followers_) {
        follower.pending |= changes & follower.interest;
        if (follower.pending != 0 && follower.widget && follower.widget->isVisible())
            follower.update(std::exchange(follower.pending, 0));
    }
    onDelivered();
}

}  // namespace dualscope
