#pragma once

#include <QVariantAnimation>

#include "ui/drawings/sketch_widget.h"
#include "ui/workspace/workspace.h"

namespace dualscope {

/// The stage's picture: it follows the cursor, animates each step, and takes the student's hands and keys.
class StageWidget : public SketchWidget {
public:
    explicit StageWidget(Workspace& workspace);

    /// The least size of type, in pixels. Above it, type grows with the stage.
    void setLeastType(double pixels);
    double typePixels() const;
    /// Whether the stage has a use of its own for this key now.
    bool wantsKey(int key) const;

    /// A part of the loop's diagram was clicked: a phase, or −1 for the problem.
    std::function<void(int phase)> onPhase;

    /// Whether steps are animated. It is remembered.
    static bool animates();
    static void setAnimates(bool on);

protected:
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    const StageSettings& settings() const { return workspace_.view().settings().stage; }
    void follow(unsigned changes);
    void redraw();
    void dragTo(QPointF place);
    void movePrices(Point to);
    void nudge(const Spot& spot, Point way);
    void choosePart(int step);

    Workspace& workspace_;
    QVariantAnimation animation_;
    Cursor shown_;
    double leastType_ = 13;
    std::optional<Spot> held_;
    QPointF pressed_, pointer_;
};

/// Changes the stage's settings, and leaves the other views' as they are.
void changeStage(Workspace& workspace, const std::function<void(StageSettings&)>& change);

}  // namespace dualscope
