#include <fmt/format.h>

#include <algorithm>

#include "figures/stage/stage_moment.h"

namespace dualscope {

std::vector<std::pair<Rect, int>> drawStrip(Canvas& canvas, const Rect& rect, const Strip& strip, double longest,
                                            double progress) {
    const double scale = rect.width / longest;
    const Rect outline{rect.x, rect.y, strip.length * scale, rect.height};
    if (strip.length > 0) canvas.box(outline, {.stroke = Ink::muted, .weight = 0.7, .hatched = true});
    int count = 0;
    for (const Segment& segment : strip.segments) count += segment.ink ? std::min(segment.copies, 40) : 0;

    std::vector<std::pair<Rect, int>> placed;
    for (const Segment& segment : strip.segments) {
        if (!segment.ink) continue;
        // Copies too narrow to tell apart are drawn as one block.
        const bool asOne = segment.copies > 40 || segment.pitch * scale < 3;
        for (int copy = 0; copy < (asOne ? 1 : segment.copies); ++copy) {
            const double length = segment.length + (asOne ? (segment.copies - 1) * segment.pitch : 0);
            const double fallen = std::clamp(progress * (count + 1) - countOf(placed), 0.0, 2.0) / 2;
            const Rect piece{rect.x + (segment.start + copy * segment.pitch) * scale,
                             rect.y - (1 - fallen) * 1.2 * rect.height, length * scale, rect.height};
            placed.emplace_back(piece, segment.row);
            if (fallen == 0) continue;
            canvas.box(piece, {.fill = segment.ink, .stroke = Ink::paper, .weight = 0.8, .opacity = fallen});
            for (const std::string& label : {segment.label, segment.shortLabel}) {
                const std::string text =
                    asOne && segment.copies > 1 ? fmt::format("{}×{}", segment.copies, label) : label;
                if (label.empty() || canvas.widthOf(text) + 2 > piece.width || rect.height < 1.1 * canvas.em() ||
                    fallen < 1)
                    continue;
                canvas.text(piece.centre(), text, {.onTopOf = segment.ink});
                break;
            }
        }
    }
    return placed;
}

}  // namespace dualscope
