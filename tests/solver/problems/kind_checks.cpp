#include "tests/solver/problems/kind_checks.h"

#include "figures/text_formats.h"
#include "figures/views.h"
#include "solver/analysis/narration.h"
#include "solver/problems/logged.h"

namespace dualscope {

void expectEveryMethodReaches(const SharedProblem& problem, double value) {
    const double slack = 1e-6 * (1 + std::abs(value));
    for (const MethodInfo& method : methods()) {
        if (!problem->kind().allows(method)) continue;
        SCOPED_TRACE(method.name);
        const Solved run = solved(problem, {.method = std::string(method.name), .integer = IntegerMethod::None});
        ASSERT_EQ(run.outcome->status, Status::Optimal);
        EXPECT_NEAR(*run.outcome->value, value, slack);
        for (const SharedIteration& record : run.trace.iterations()) {
            EXPECT_LE(record->bounds.best().value_or(-infinity), value + slack);
            EXPECT_GE(record->rmpValue.value_or(infinity), value - slack);
        }
    }
}

void expectEveryViewDraws(const Solved& run) {
    const auto study = std::make_shared<const Study>(run);
    const Cursor end{run.trace.size() - 1, Phase::Update};
    for (const View& view : views()) {
        if (!view.appliesTo(*run.problem)) continue;
        SCOPED_TRACE(view.name);
        for (const Cursor cursor : {Cursor{0, Phase::Master}, Cursor{0, Phase::Pricing}, end}) {
            const Figure figure = figureOf(view, {study, cursor, {}, settingsFor(*run.problem), nullptr, {study}});
            EXPECT_FALSE(figureCsv(figure).empty());
            EXPECT_TRUE(contains(pgfplotsText(figure, {}), "\\end{document}"));
            if (cursor != end || view.page == Page::Plan) continue;
            const bool lacksTimes = view.name == "times" && lacks(*run.problem, LogField::Seconds);
            EXPECT_EQ(std::visit([](const auto& content) { return content.message; }, figure),
                      lacksTimes ? unlockingText(*run.problem, {LogField::Seconds}) : "");
        }
    }
}

void expectNarrationWithoutGaps(const Solved& run) {
    for (int t = 0; t < run.trace.size(); ++t) {
        for (const Phase phase : {Phase::Master, Phase::Pricing, Phase::Update}) {
            const std::string text = narrate(run, {t, phase});
            EXPECT_TRUE(text.size() > 20 && text.ends_with('.')) << text;
            for (const char* gap : {"  ", " ,", " .", "{", "nan", " inf "}) EXPECT_FALSE(contains(text, gap)) << text;
        }
    }
}

}  // namespace dualscope
