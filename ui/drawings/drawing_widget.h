#pragma once

#include <QAbstractScrollArea>

#include "ui/drawings/drawing_painter.h"

namespace dualscope {

/// A scrolling list of strips. A click on a piece picks its item, and one beside the pieces the strip's column.
class DrawingWidget : public QAbstractScrollArea {
public:
    DrawingWidget();

    void setDrawing(Drawing drawing, const Look& look);
    const Drawing& drawing() const { return drawing_; }

    std::function<void(const Pick&)> onPick;

protected:
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    bool viewportEvent(QEvent* event) override;

private:
    DrawingPainter arranged() const {
        return {drawing_, QRectF(viewport()->rect()).adjusted(3, 2, -3, -1), look_, false};
    }
    void fitScrollBar();

    Drawing drawing_;
    Look look_;
};

}  // namespace dualscope
