#pragma once

#include <QPainter>

#include "figures/plate.h"
#include "ui/common/look.h"

namespace dualscope {

/// The panels' plots get one size, and line up. The cursor is drawn at the iteration, if there is one.
void paintPlate(QPainter& painter, const QRectF& rect, const Plate& plate, std::optional<int> iteration,
                const Look& look);

}  // namespace dualscope
