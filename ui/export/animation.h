#pragma once

#include "ui/export/figure_export.h"

namespace dualscope {

/// The view from one iteration to another, by default over the whole run, as a GIF. Throws InputError.
std::string animationGif(const View& view, Scene scene, const FigureStyle& style, ExportStyle page,
                         std::optional<int> from = {}, std::optional<int> to = {},
                         Progress& progress = Progress::unwatched());

}  // namespace dualscope
