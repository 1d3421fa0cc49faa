#include "figures/views/strips.h"

#include <cmath>

#include "solver/support/text.h"

namespace dualscope {

std::string timesText(double times) {
    const double size = std::abs(times);
    return (size > 0 && size < 0.001 ? "<0.001" : shortNumber(times, size < 1 ? 3 : 2)) + "×";
}

Strip plainBar(double length, Ink ink, std::string caption) {
    Strip strip;
    strip.length = length;
    strip.tooltip = strip.caption = std::move(caption);
    strip.segments.push_back({0, length, length, 1, ink});
    return strip;
}

Drawing drawingOfColumns(const Scene& scene, std::string title) {
    Drawing drawing;
    drawing.title = std::move(title);
    drawing.subtitle = scene.captionAtCursor();
    drawing.selected = scene.selected;
    const auto ruler = picturesOf(scene.problem()).ruler(scene.problem());
    drawing.captioned = !ruler;
    drawing.axisTitle = ruler ? ruler->title : "weight";
    drawing.longest = ruler ? ruler->longest : 1;
    return drawing;
}

Strip stripOf(const Problem& problem, const Column& column, double times) {
    const Pictures& pictures = picturesOf(problem);
    if (pictures.ruler(problem)) return pictures.shapeOf(problem, column);
    return plainBar(std::abs(times), pictures.inkOfColumn(column), problem.columnText(column));
}

}  // namespace dualscope
