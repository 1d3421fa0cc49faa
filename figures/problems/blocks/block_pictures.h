#pragma once

#include "figures/problems/pictures.h"
#include "solver/problems/blocks/block_kind.h"

namespace dualscope {

const Pictures& blockPictures();

Figure matrixView(const Scene&), optimaView(const Scene&);

// In block_stage.cpp.
void drawStructure(Canvas& canvas, Rect rect, const Problem& problem);
void drawProposal(Canvas& canvas, const Rect& rect, const BlockModel& model, const Column& column);
void drawBlockPricing(Canvas& canvas, Rect rect, const StageMoment& moment);

}  // namespace dualscope
