#pragma once

#include <QPainter>

#include "figures/sketch.h"
#include "ui/common/look.h"

namespace dualscope {

/// The sketch's shapes in this rectangle, measured in the look's font.
Canvas layOutSketch(const Figure& figure, const QRectF& rect, const Look& look);
void paintCanvas(QPainter& painter, const Canvas& canvas, const Look& look);

}  // namespace dualscope
