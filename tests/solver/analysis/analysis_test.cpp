#include "solver/analysis/advice.h"
#include "solver/analysis/ailments.h"
#include "solver/analysis/geometry.h"
#include "solver/analysis/inspection.h"
#include "solver/analysis/narration.h"
#include "solver/analysis/written_out.h"
#include "solver/lessons/lesson.h"
#include "solver/lessons/quantities.h"
#include "solver/methods/methods.h"
#include "solver/run/solve.h"
#include "tests/support/oracles.h"

namespace dualscope {
namespace {

struct MadeUp {
    double value, bound, price;
};

/// A run of 21 iterations on one item, each of which adds a column. The last solution uses the column of iteration
/// `kept`.
Run madeUpRun(MadeUp (*at)(double), int kept = 19) {
    Run run(makeProblem("", {{{"", 1, 1}}, {{100}}}), {});
    run.trace.begin(std::make_shared<const std::vector<ColumnRecord>>());
    for (int t = 0; t <= 20; ++t) {
        Iteration record;
        record.index = t;
        record.rmpValue = at(t).value;
        record.bounds.farley = at(t).bound;
        record.duals = share({at(t).price});
        if (t < 20) record.added.emplace_back();
        for (int id = kept; t == 20 && id < 20; ++id) record.primal.push_back({id, 1});
        run.trace.append(std::make_shared<const Iteration>(record));
    }
    run.outcome = Outcome{Status::Optimal, {}, {}, *run.trace.back().duals};
    return run;
}

std::optional<Episode> episodeOf(const Run& run, Ailment ailment) {
    for (const Episode& episode : findAilments(run, Measures(run)))
        if (episode.ailment == ailment) return episode;
    return std::nullopt;
}

MadeUp steady(double t) { return {100 - t, 60 + t, t}; }

}  // namespace

TEST(AnalysisAilments, HeadingIn) {
    EXPECT_EQ(episodeOf(madeUpRun(steady), Ailment::HeadingIn)->last, 9);
    EXPECT_FALSE(episodeOf(madeUpRun(steady, 0), Ailment::HeadingIn)) << "the early columns are used in the end";
    EXPECT_FALSE(episodeOf(madeUpRun([](double t) {
                               return MadeUp{100 - t, 60, std::pow(0.3, t)};
                           }),
                           Ailment::HeadingIn));
}

TEST(AnalysisAilments, Oscillation) {
    const Solved hopping = madeUpRun([](double t) {
        return MadeUp{100 - t, 60 + t, std::fmod(t, 2) == 0 ? 1.0 : -1.0};
    });
    const auto found = episodeOf(hopping, Ailment::Oscillation);
    ASSERT_TRUE(found);
    EXPECT_EQ(std::tuple(found->first, found->last, found->figure), std::tuple(1, 20, 2.0));
    EXPECT_FALSE(episodeOf(madeUpRun(steady), Ailment::Oscillation));
    EXPECT_FALSE(episodeOf(madeUpRun([](double t) {
                               return MadeUp{100 - t, 60, t == 9 ? 5.0 : 1.0};
                           }),
                           Ailment::Oscillation))
        << "one spike";
}

TEST(AnalysisAilments, OscillationIsMeasuredAgainstThePrices) {
    EXPECT_FALSE(episodeOf(madeUpRun([](double t) {
                               return MadeUp{100 - t, 60, 1000 + std::fmod(t, 2)};
                           }),
                           Ailment::Oscillation));
    EXPECT_TRUE(episodeOf(madeUpRun([](double t) {
                              return MadeUp{100 - t, 60, 1e-6 * (10 + std::fmod(t, 2))};
                          }),
                          Ailment::Oscillation));
}

TEST(AnalysisAilments, Plateau) {
    const auto found = episodeOf(madeUpRun([](double t) {
                                     return MadeUp{t >= 5 && t <= 8 ? 95 : 100 - t, 60, t};
                                 }),
                                 Ailment::Plateau);
    ASSERT_TRUE(found);
    EXPECT_EQ(std::pair(found->first, found->last), std::pair(5, 8));
    EXPECT_FALSE(episodeOf(madeUpRun([](double t) {
                               return MadeUp{t >= 5 && t <= 7 ? 95 : 100 - t, 60, t};
                           }),
                           Ailment::Plateau));
}

TEST(AnalysisAilments, TailingOff) {
    EXPECT_EQ(episodeOf(madeUpRun([](double t) {
                            return MadeUp{80 + 20 * std::pow(0.5, t), 60, t};
                        }),
                        Ailment::TailingOff)
                  ->first,
              7);
    EXPECT_FALSE(episodeOf(madeUpRun(steady), Ailment::TailingOff));
}

TEST(AnalysisAilments, TheRoundedValueIsKnownBeforeTheEnd) {
    const Solved run = solveFile("example:paper-mill");
    const int known = *roundedValueKnownFrom(run);
    EXPECT_LT(known, run.trace.size() - 1);
    EXPECT_EQ(std::ceil(*run.trace[known].bestBound), std::ceil(*run.trace[known].rmpValue));
    EXPECT_LT(std::ceil(*run.trace[known - 1].bestBound), std::ceil(*run.trace[known - 1].rmpValue));
}

TEST(AnalysisMeasures, StepsPathAndDistances) {
    const Measures measures(solveFile("example:two-widths"));
    EXPECT_DOUBLE_EQ(measures.moments()[1].step, 0.125);
    EXPECT_NEAR(measures.pathLength(), 0.125 + std::hypot(0.025, 0.05), 1e-12);
    EXPECT_NEAR(measures.distancesToEnd()[0], std::hypot(0.1, 0.05), 1e-12);
}

TEST(AnalysisNarration, WritesTheLastValueOneWay) {
    const auto run = solveFile("example:paper-mill");
    for (const Phase phase : {Phase::Master, Phase::Update})
        EXPECT_TRUE(contains(narrate(run, {run.trace.size() - 1, phase}), "72.916667 rolls"));
}

TEST(AnalysisNarration, HasTheRunsNumbersInAFewSentences) {
    const Solved chvatal = solveFile("example:chvatal");
    EXPECT_TRUE(contains(narrate(chvatal, {0, Phase::Master}), "515.3095 rolls"));
    EXPECT_TRUE(contains(narrate(chvatal, {0, Phase::Pricing}), "2×36 + 2×14, worth 1.2857"));
    EXPECT_TRUE(contains(narrate(chvatal, {2, Phase::Update}), "452.25 rolls is optimal"));
    for (const MethodInfo& method : methods()) {
        const Solved run =
            solveFile("example:workshop", "patterns=bounded dual-cuts integer=none method=" + std::string(method.name));
        for (int t = 0; t < run.trace.size(); ++t) {
            for (const Phase phase : {Phase::Master, Phase::Pricing, Phase::Update}) {
                const std::string text = narrate(run, {t, phase});
                EXPECT_LE(split(replaced(text, ". ", "\n"), '\n').size(), 3U) << text;
                EXPECT_TRUE(text.ends_with('.')) << text;
            }
        }
    }
}

TEST(AnalysisInspection, FairPriceSlackAndChanges) {
    const Solved run = solveFile("example:chvatal");
    const DualFacts narrowest = dualFacts(run, 1)[3];
    EXPECT_NEAR(*narrowest.change, -1.0 / 7, 1e-9);
    EXPECT_NEAR(narrowest.slack, 2 * usageAt(run, 1)[4] - 211, 1e-9);
    EXPECT_NEAR(*dualFacts(run, 0)[0].fairPrice, 0.5 * 100 / 45, 1e-12);
    const std::vector<SolutionEntry> entries = solutionAt(run, 1);
    EXPECT_EQ(std::pair(entries.front().column, entries.front().change), std::pair(4, Change::New));
    EXPECT_EQ(std::pair(entries.back().column, entries.back().change), std::pair(3, Change::Left));
}

TEST(AnalysisInspection, AdviceAndHintsLeadToTheBestPattern) {
    const Solved run = solveFile("example:chvatal");
    EXPECT_TRUE(contains(adviseOn(run, 0, {0, {{0, 3}}}).text, "does not fit"));
    EXPECT_TRUE(contains(adviseOn(run, 0, {0, {{0, 2}}}).text, "has this pattern already"));
    EXPECT_TRUE(contains(adviseOn(run, 0, {0, {{0, 1}, {2, 1}}}).text, "not negative"));
    EXPECT_TRUE(adviseOn(run, 0, {0, {{0, 1}, {1, 1}, {3, 1}}}).acceptable);
    const Draft best = bestDraftAt(run, *run.trace[0].duals, StopToken::never());
    EXPECT_EQ(best.picks, (Pieces{{1, 2}, {3, 2}}));
    EXPECT_TRUE(contains(hintToward(run, 0, {0, {{1, 2}}}, best), "Add a piece of 14"));
}

TEST(AnalysisGeometry, TheDualsHopBetweenThePolygonsCorners) {
    const Solved run = solveFile("example:two-widths");
    for (int t = 0; t < run.trace.size(); ++t) {
        const Duals& duals = *run.trace[t].duals;
        const auto isCorner = [&](Phase phase) {
            return std::ranges::any_of(dualPlaneAt(run, {t, phase}, 0, 1).polygon,
                                       [&](Point p) { return std::hypot(p.x - duals[0], p.y - duals[1]) < 1e-9; });
        };
        EXPECT_TRUE(isCorner(Phase::Master));
        EXPECT_EQ(isCorner(Phase::Update), t == run.trace.size() - 1) << "a new column cuts the corner off";
    }
}

TEST(AnalysisGeometry, ThePolygonModel) {
    const Solved run = solveFile("example:polygon");
    const Geometry geometry = geometryAt(run, {run.trace.size() - 1, Phase::Update});
    EXPECT_EQ(geometry.integerPoints.size(), 14U);
    EXPECT_EQ(geometry.integerHull, (Polygon{{2, 1}, {4, 1}, {6, 3}, {5, 5}, {3, 4}}));
    EXPECT_NEAR(geometry.relaxationOptimum->x, 2.25, 1e-7);
    EXPECT_NEAR(geometry.decompositionOptimum->x, 29.0 / 12, 1e-7);
    EXPECT_EQ(geometry.integerOptimum->x, 3);
}

TEST(AnalysisLessons, FormulasReadTheRun) {
    const Solved run = solveFile("example:chvatal");
    EXPECT_DOUBLE_EQ(evaluate("ceil(lp) - 2 * (dual(1) + 1)", run, 0), 450);
    EXPECT_EQ(evaluate("patterns", run, 0), countOf(allPatterns(cuttingOf(*run.problem)->order(), false)));
    EXPECT_EQ(filledIn("{pattern} is worth {worth}", run, 0), "2×36 + 2×14 is worth 1.2857");
    EXPECT_TRUE(contains(errorOf([&] { evaluate("dual(9)", run, 0); }), "has no \"dual\""));
}

TEST(AnalysisLessons, ABrokenOneGetsAMessageWithItsLine) {
    const std::string head = "DualScope lesson 1\ntitle: T\nproblem: example:chvatal\n## Step\n";
    const auto read = [](const std::string& text) {
        return readLesson(text, "l", [](std::string_view view) { return view == "duals"; });
    };
    for (const auto& entry : {std::pair<std::string, const char*>("title: T", "line 1: a lesson begins"),
                              {head + "view: nope", "line 5: there is no view"},
                              {head + "\nIt is {valeu}.", "line 6: in the formula \"valeu\""},
                              {head + "ask: Why?", "line 4: this step's question needs"},
                              {head + "options: method=best", "line 5: there is no method"},
                              {head + "anser: 1", "line 5: there is no key"}})
        EXPECT_TRUE(contains(errorOf([&] { read(entry.first); }), entry.second));
    EXPECT_TRUE(contains(errorOf([&] { liveStep(read(head + "at: 9"), 0, solveFile("example:chvatal")); }),
                         "line 4: the run has no iteration 9"));
    const LiveStep live = liveStep(read(head + "ask: ?\nanswer: dual(3)"), 0, solveFile("example:chvatal"));
    for (const char* typed : {"1/3", "0.33", "0,333"}) EXPECT_TRUE(live.accepts(typed)) << typed;
    for (const char* typed : {"0.3", "", "a third"}) EXPECT_FALSE(live.accepts(typed)) << typed;
}

/// What the master's paragraph says of the prices and the value is what the table of duals and the headline show.
void expectNarrationAgrees(const Run& run) {
    const Problem& problem = *run.problem;
    for (int t = 1; t < run.trace.size() && problem.mainRowCount() > 0; ++t) {
        if (run.trace[t].shortfall || run.trace[t - 1].shortfall) continue;
        const std::string text = narrate(run, {t, Phase::Master});
        const auto says = [&](const std::string& part) { return text.find(part) != std::string::npos; };
        const std::vector<DualFacts> table = dualFacts(run, t);
        double mostOfMain = 0, mostOfAll = 0;
        std::optional<double> ofNamed;
        for (int r = 0; r < problem.rowCount(); ++r) {
            const double change = std::abs(table[r].change.value_or(0));
            mostOfAll = std::max(mostOfAll, change);
            if (r < problem.mainRowCount()) mostOfMain = mostOfAll;
            const std::string name = " of " + problem.uniqueRowLabel(r);
            if (!says(name + " moves most") && !says(name + " has, ")) continue;
            ofNamed = change;
            EXPECT_TRUE(says(" to " + priceText(table[r].value)) || says("by " + priceText(change))) << text;
        }
        EXPECT_EQ(says("have not moved"), mostOfAll < 1e-10) << text;
        EXPECT_EQ(says("has moved, but"), mostOfMain < 1e-10 && mostOfAll >= 1e-10) << text;
        EXPECT_NEAR(ofNamed.value_or(0), says("Among the") ? mostOfMain : mostOfAll, 1e-9) << text;

        const auto now = standingAt(run, {t, Phase::Master}).value;
        const auto before = standingAt(run, {t - 1, Phase::Master}).value;
        if (!now || !before) continue;
        const double noise = 1e-9 * (1 + std::abs(*now));
        EXPECT_EQ(says("less than before"), *before - *now > noise) << text;
        EXPECT_EQ(says("more than before"), *now - *before > noise) << text;
    }
}

TEST(AnalysisNarration, AgreesWithTheTables) {
    Random random(3);
    for (const MethodInfo& method : methods()) {
        const Options options{.method = std::string(method.name), .integer = IntegerMethod::None};
        for (int k = 0; k < 8; ++k) expectNarrationAgrees(solved(makeProblem("", randomOrder(random, true)), options));
    }
    for (const char* name :
         {"assignment", "flows", "polygon", "ray", "roll-by-roll", "three-boxes", "timed-path", "two-plants"})
        expectNarrationAgrees(solveFile(std::string("example:") + name));
}

}  // namespace dualscope
