#pragma once

#include <QPainter>

#include "ui/charts/plot_area.h"
#include "ui/common/look.h"

/// The parts of a chart that Qt Charts has no series for, or only a slow one. All are clipped as data.
namespace dualscope {

bool drawsVectors(const QPainter& painter);
QPen penOf(const Series& series, const Look& look);

/// Heat maps, areas, bands and bars.
void paintUnderLines(QPainter& painter, const Chart& chart, const PlotArea& area, const Look& look);
/// Segments, arrows, dots, notes, and the marks for points that are off the scale.
void paintOverLines(QPainter& painter, const Chart& chart, const PlotArea& area, const Look& look);
void paintLegendSample(QPainter& painter, const QRectF& rect, const Series& series, bool solid, const Look& look);
/// In notes.cpp.
void paintNotes(QPainter& painter, const Chart& chart, const PlotArea& area, const Look& look);
void paintColourBar(QPainter& painter, const QRectF& rect, const HeatMap& heat, const Look& look);

}  // namespace dualscope
