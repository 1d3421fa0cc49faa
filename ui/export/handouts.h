#pragma once

#include "ui/export/pages.h"

namespace dualscope {

/// Problem, charts, narration and plan; with the comparison, if the scene has several runs.
std::string reportPdf(const Scene& given, Progress& progress = Progress::unwatched());
/// The same as one page that needs no other file, with a slider that replays the run.
std::string reportHtml(const Scene& given, Progress& progress = Progress::unwatched());

/// The plan with its drawing and its cut list.
void addPlanPages(Pages& pages, const Scene& scene);

/// As a PDF it is those pages; in any other format, the figure.
std::string planBytes(const Scene& scene, const QString& format, const ExportStyle& style);

struct SlideRange {
    int first = 0;
    int last = 0;
    bool byPhase = true;
    /// Row by row. Where one is null, the slides have their usual view. If all are, they show the stage.
    std::array<const View*, 4> views{};
};

/// A page for each phase or iteration, with axes that hold the whole range throughout. Throws InputError.
std::string slidesPdf(const Scene& scene, const SlideRange& range, Theme theme,
                      Progress& progress = Progress::unwatched());

// What both reports are made of.
/// With nothing selected, and nothing left out for the cursor's sake.
Scene wholeRunOf(Scene scene);
std::string reportOpeningHtml(const Scene& scene);
std::string problemHtml(const Problem& problem);
std::vector<const View*> reportViews(const Scene& scene);

}  // namespace dualscope
