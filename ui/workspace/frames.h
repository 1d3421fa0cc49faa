#pragma once

#include <QElapsedTimer>
#include <QPointer>
#include <QTimer>
#include <QWidget>
#include <functional>
#include <list>

namespace dualscope {

/// What a follower can ask to hear of.
namespace changed {
inline constexpr unsigned run = 1;  ///< another run is current
inline constexpr unsigned data = 2;
inline constexpr unsigned cursor = 4;
inline constexpr unsigned selection = 8;
inline constexpr unsigned settings = 16;
inline constexpr unsigned otherRuns = 32;
inline constexpr unsigned playback = 64;
inline constexpr unsigned look = 128;
inline constexpr unsigned ranges = 256;     ///< more ranges of optimal prices are known
inline constexpr unsigned zoom = 512;       ///< the one that charts over the run share
inline constexpr unsigned findings = 1024;  ///< of a log's check
inline constexpr unsigned anything = 255;   ///< but for those three

}  // namespace changed

/// The one timer that redraws. It gathers changes, and tells them to the widgets that are visible.
class Frames : public QObject {
public:
    /// `frame` is called when a frame is due. It ends with deliver().
    explicit Frames(const std::function<void()>& frame);

    void follow(QWidget* widget, unsigned changes, std::function<void(unsigned)> update);
    /// Notes the changes and asks for a frame.
    void touch(unsigned changes);
    /// The same within a frame, which will deliver them itself.
    void note(unsigned changes) { changes_ |= changes; }
    /// A frame, no sooner than so many milliseconds after the last.
    void schedule(qint64 spacing);

    void begin();
    void deliver();
    /// After followers have been updated.
    std::function<void()> onDelivered = [] {};

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    struct Follower {
        QPointer<QWidget> widget;
        unsigned interest;
        unsigned pending;
        std::function<void(unsigned)> update;
    };

    std::list<Follower> followers_;
    QTimer timer_;
    QElapsedTimer sinceFrame_;
    unsigned changes_ = 0;
};

}  // namespace dualscope
