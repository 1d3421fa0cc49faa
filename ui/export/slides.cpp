#include <fmt/format.h>

#include "solver/analysis/narration.h"
#include "solver/support/errors.h"
#include "ui/charts/chart_painter.h"
#include "ui/common/widgets.h"
#include "ui/export/handouts.h"

namespace dualscope {
namespace {

constexpr QSizeF slideSize(1280, 720);
constexpr int mostSlides = 600;

/// The scale that holds a drawing in every iteration of the range.
double longestOver(Figure (*view)(const Scene&), Scene scene, const SlideRange& range) {
    double longest = 0;
    for (scene.cursor = {range.first, Phase::Update}; scene.cursor.iteration <= range.last; ++scene.cursor.iteration)
        longest = std::max(longest, std::get<Drawing>(view(scene)).longest);
    return longest;
}

void paintSlide(QPainter& painter, const Scene& scene, bool byPhase, const std::array<double, 2>& scales,
                const Look& look) {
    painter.fillRect(QRectF({}, slideSize), look.colour(Ink::paper));
    const QString phase = byPhase ? ": " + qt(phaseNames.at(static_cast<int>(scene.cursor.phase))) : QString();
    QRectF text = paintWrapped(painter, {40, 30, 320, 660}, QString("Iteration %1").arg(scene.cursor.iteration) + phase,
                               look.font(1.75, true), look.colour(Ink::text));
    text = paintWrapped(painter, text, qt(scene.caption() + "\n" + standingText(scene.run(), scene.cursor)),
                        look.font(), look.colour(Ink::muted));
    for (int k = 0; k <= static_cast<int>(scene.cursor.phase); ++k) {
        const bool current = !byPhase || k == static_cast<int>(scene.cursor.phase);
        text = paintWrapped(painter, text.adjusted(0, 16, 0, 0), sentence(qt(phaseNames.at(k))), look.font(1.05, true),
                            look.colour(current ? Ink::value : Ink::muted));
        text = paintWrapped(painter, text, qt(narrate(scene.run(), {scene.cursor.iteration, static_cast<Phase>(k)})),
                            look.font(1.05), look.colour(current ? Ink::text : Ink::muted));
    }
    const char* second = viewNamed("geometry")->appliesTo(scene.problem()) ? "geometry" : "duals";
    const std::array<const char*, 4> names{"convergence", second, "patterns", "pricing"};
    for (int k = 0; k < 4; ++k) {
        Exhibit exhibit{figureOf(*viewNamed(names.at(k)), scene), scene.cursor.iteration, {}};
        std::visit([](auto& content) { content.subtitle.clear(); }, exhibit.figure);
        if (auto* drawing = std::get_if<Drawing>(&exhibit.figure)) drawing->longest = scales.at(k % 2);
        const int row = k / 2;
        paintFigure(painter, {390.0 + 440 * (k % 2), 30.0 + 390 * row, 420, row == 0 ? 375.0 : 280.0}, exhibit,
                    {look.theme, 13}, 0.88);
    }
}

}  // namespace

std::string slidesPdf(const Scene& scene, const SlideRange& range, Theme theme) {
    if (range.first < 0 || range.first > range.last || range.last >= scene.trace().size())
        throw InputError(fmt::format("the slides' range {} to {} is not within the run's iterations, 0 to {}",
                                     range.first, range.last, scene.trace().size() - 1));
    const int count = (range.last - range.first + 1) * (range.byPhase ? 3 : 1);
    if (count > mostSlides)
        throw InputError(
            fmt::format("that would be {} slides, and the limit is {}; choose a shorter range", count, mostSlides));
    return pdfOf(slideSize, scene.problem().name(), [&](Pages& pages) {
        const std::array scales{longestOver(patternsView, scene, range), longestOver(pricingView, scene, range)};
        Scene moment = scene;
        for (int k = 0; k < count; ++k) {
            if (k > 0) pages.newPage();
            moment.cursor = range.byPhase ? Cursor{range.first + k / 3, static_cast<Phase>(k % 3)}
                                          : Cursor{range.first + k, Phase::Update};
            paintSlide(pages.painter(), moment, range.byPhase, scales, {theme, 15});
        }
    });
}

}  // namespace dualscope
