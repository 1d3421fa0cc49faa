#pragma once

#include "figures/plate.h"
#include "figures/text_formats.h"

/// Where a plate's panels stand in TeX. Room for text is estimated, as the font is the paper's.
namespace dualscope {

struct TexPanel {
    std::string options;         ///< of its axis environment: the place, the size and the legend
    std::string heading;         ///< nodes with its titles
    int xTicks = 0, yTicks = 0;  ///< at most
};

std::vector<TexPanel> texPanels(const Plate& plate, const TexStyle& style);
std::string texPlateDocument(const std::string& picture, const TexStyle& style);

}  // namespace dualscope
