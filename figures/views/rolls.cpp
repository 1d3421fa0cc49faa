// The drawings: patterns in use, pricing, and the plan.
#include <fmt/format.h>

#include <algorithm>

#include "figures/views.h"
#include "solver/analysis/cut_list.h"
#include "solver/analysis/inspection.h"
#include "solver/analysis/narration.h"
#include "solver/decomposition/cutting_bounds.h"
#include "solver/support/text.h"

namespace dualscope {
namespace {

Drawing drawingOfRolls(const Scene& scene, std::string title) {
    Drawing drawing;
    drawing.title = std::move(title);
    drawing.subtitle = scene.captionAtCursor();
    drawing.selected = scene.selected;
    const CuttingProblem* problem = scene.problem().cutting();
    if (problem == nullptr) return drawing;
    drawing.axisTitle = problem->order().unit.empty() ? "length" : "length (" + problem->order().unit + ")";
    drawing.longest = 0;
    for (int s = 0; s < problem->stockCount(); ++s) drawing.longest = std::max(drawing.longest, problem->length(s));
    return drawing;
}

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

Strip stripOf(const Problem& problem, const Column& column, double times) {
    const CuttingProblem* cutting = problem.cutting();
    if (cutting == nullptr)
        return plainBar(std::abs(times), column.kind == ColumnKind::Variable ? Ink::muted : inkNumber(column.source),
                        problem.columnText(column));
    if (column.kind == ColumnKind::Point) return rollStrip(*cutting, cutting->patternOf(column));
    // A dual cut: the pieces that it yields, in the place of the one that it takes.
    Strip strip;
    strip.badge = "trade";
    strip.tooltip = "dual cut: " + problem.columnText(column);
    double next = 0;
    for (const auto& [item, copies] : cutting->patternOf(column).pieces) {
        if (copies < 0) strip.length = cutting->width(item);
        if (copies < 0) continue;
        strip.segments.push_back({next,
                                  cutting->width(item),
                                  cutting->width(item),
                                  copies,
                                  inkNumber(item),
                                  cutting->itemLabel(item),
                                  {},
                                  item});
        next += copies * cutting->width(item);
    }
    return strip;
}

struct Attempt {
    const PricedPoint* point;
    const Offer* offer;
};

Strip pricedStrip(const Problem& problem, const Iteration& record, const Attempt& attempt) {
    const Column& column = attempt.offer->column;
    const Duals& duals = *attempt.point->duals;
    const CuttingProblem* cutting = problem.cutting();
    Strip strip;
    if (cutting == nullptr) {
        strip = plainBar(std::abs(attempt.offer->reducedCost), inkNumber(column.source), "");
    } else {
        for (const PlacedPieces& placed : layOut(*cutting, cutting->patternOf(column)).pieces) {
            const double price = duals[placed.item];
            strip.segments.push_back({strip.length, price, price, placed.copies, inkNumber(placed.item),
                                      cutting->itemLabel(placed.item) + ": " + priceText(price), shortNumber(price, 2),
                                      placed.item});
            strip.length += price * placed.copies;
        }
        strip.threshold =
            std::max(0.0, strip.length + reducedCost(column, duals) - (record.shortfall ? column.cost : 0));
        const bool close = std::abs(strip.length - *strip.threshold) < 1e-4 * *strip.threshold;
        strip.badge = "= " + (close ? shortNumber(strip.length, 6) : priceText(strip.length));
    }
    strip.caption = fmt::format("{}{} · {}{}", cutting ? "" : problem.columnText(column) + " ",
                                (cutting ? "At " : "at ") + pointText(*attempt.point),
                                attempt.point->misPrice ? "mis-price, " : "", verdictText(problem, *attempt.offer));
    strip.tooltip = cutting ? problem.columnText(column) + "\n" + strip.caption : strip.caption;
    strip.badgeInk = attempt.offer->verdict == Verdict::Added ? Ink::good : Ink::muted;
    return strip;
}

}  // namespace

Strip rollStrip(const CuttingProblem& problem, const Pattern& pattern) {
    const RollLayout layout = layOut(problem, pattern);
    const Order& order = problem.order();
    Strip strip;
    strip.length = problem.length(pattern.stock);
    if (order.trim != 0) strip.segments.push_back({0, order.trim.toDouble()});
    for (const auto& [item, copies, start] : layout.pieces) {
        const std::string width = problem.lengthText(order.items[item].width);
        const std::string& name = order.items[item].name;
        strip.segments.push_back({start, problem.width(item), problem.width(item) + order.kerf.toDouble(), copies,
                                  inkNumber(item), name.empty() ? width : fmt::format("{} {}", name, width), width,
                                  item});
    }
    if (layout.used < strip.length)
        strip.segments.push_back({layout.used, strip.length - layout.used, 0, 1, std::nullopt,
                                  layout.offcut > 0 ? shortNumber(layout.offcut) : ""});
    strip.tooltip = problem.patternText(pattern) + ", offcut " + shortNumber(layout.offcut);
    return strip;
}

Figure patternsView(const Scene& scene) {
    const auto entries = std::make_shared<std::vector<SolutionEntry>>(solutionAt(scene.run(), scene.cursor.iteration));
    const bool cutting = scene.problem().cutting() != nullptr;
    Drawing drawing = drawingOfRolls(scene, cutting ? "Patterns in use" : "The weights that mix the proposals");
    drawing.count = countOf(*entries);
    // In a long list, nobody would find the selected item's patterns.
    drawing.selectedFirst = scene.selected.row >= 0 && drawing.count > 20;
    if (drawing.selectedFirst)
        std::stable_partition(entries->begin(), entries->end(), [&](const SolutionEntry& entry) {
            return valueAt(scene.trace().column(entry.column).column.rows, scene.selected.row) != 0;
        });
    drawing.captioned = !cutting;
    drawing.widestLead = "<0.001×";
    drawing.widestBadge = "entered";
    for (const SolutionEntry& entry : *entries) {
        if (!cutting) drawing.longest = std::max(drawing.longest, std::abs(entry.times));
        if (entry.times > 100 && timesText(entry.times).size() > drawing.widestLead.size())
            drawing.widestLead = timesText(entry.times);
    }
    if (!cutting) drawing.axisTitle = "weight";
    if (entries->empty()) drawing.message = "The master uses no column yet.";
    drawing.strip = [study = scene.study, entries](int k) {
        const SolutionEntry& entry = (*entries)[k];
        Strip strip = stripOf(*study->run.problem, study->run.trace.column(entry.column).column, entry.times);
        strip.lead = timesText(entry.times);
        strip.column = entry.column;
        strip.faded = entry.change == Change::Left;
        if (entry.change != Change::None && strip.badge.empty()) strip.badge = strip.faded ? "left" : "entered";
        strip.badgeInk = entry.change == Change::Entered ? Ink::good : Ink::muted;
        return strip;
    };
    drawing.data = [study = scene.study, entries] {
        DataTable table{{"column", "times", "pattern", "change"}, {}};
        for (const SolutionEntry& entry : *entries)
            table.rows.push_back(
                {entry.column + 1, entry.times,
                 study->run.problem->columnText(study->run.trace.column(entry.column).column),
                 entry.change == Change::None ? "" : (entry.change == Change::Entered ? "entered" : "left")});
        return table;
    };
    return drawing;
}

Figure pricingView(const Scene& scene) {
    const bool cutting = scene.problem().cutting() != nullptr;
    Drawing drawing =
        drawingOfRolls(scene, cutting ? "Pricing: the pieces' prices, added up" : "Pricing: each block's proposal");
    drawing.axisTitle = cutting ? "worth; the line marks the cost of a roll" : "size of the reduced cost";
    drawing.captioned = true;
    drawing.widestBadge = cutting ? "= 0.000000" : "";
    const Iteration& record = scene.record();
    auto attempts = std::make_shared<std::vector<Attempt>>();
    drawing.longest = 0;
    for (const PricedPoint& point : record.priced) {
        for (const Offer& offer : point.offers) {
            attempts->push_back({&point, &offer});
            const double worth = cutting ? cutting::worth(*scene.problem().cutting(), offer.column, *point.duals)
                                         : std::abs(offer.reducedCost);
            drawing.longest =
                std::max({drawing.longest, worth, cutting ? worth + reducedCost(offer.column, *point.duals) : 0});
        }
    }
    drawing.longest = drawing.longest > 1e-9 ? drawing.longest * 1.02 : 1;
    drawing.count = scene.cursor.phase == Phase::Master ? 0 : countOf(*attempts);
    if (drawing.count == 0)
        drawing.message = scene.cursor.phase == Phase::Master ? "The master has set the prices. Pricing comes next."
                                                              : "Nothing was priced in this iteration.";
    drawing.strip = [study = scene.study, attempts, &record](int k) {
        return pricedStrip(*study->run.problem, record, (*attempts)[k]);
    };
    drawing.data = [study = scene.study, attempts] {
        const Problem& problem = *study->run.problem;
        DataTable table{{"point", "value", "column", "reduced cost at the duals", "verdict"}, {}};
        for (const auto& [point, offer] : *attempts)
            table.rows.push_back({pointText(*point), problem.sign() * point->value, problem.columnText(offer->column),
                                  problem.sign() * offer->reducedCost, verdictText(problem, *offer)});
        return table;
    };
    return drawing;
}

Figure planView(const Scene& scene) {
    const Run& run = scene.run();
    Drawing drawing = drawingOfRolls(scene, run.plan() ? "Plan: " + planText(run) : "Plan");
    drawing.subtitle = scene.problem().name();
    if (run.plan() == nullptr) {
        if (!run.integer)
            drawing.message =
                run.outcome ? "Looking for a plan in whole numbers…" : "The plan is made when the run has ended.";
        else if (run.outcome->impossible())
            drawing.message = "There is no plan: " + run.outcome->reason + ".";
        else
            drawing.message =
                run.integer->note.empty() ? "No plan was asked for." : "There is no plan: " + run.integer->note + ".";
        return drawing;
    }
    drawing.data = [study = scene.study] { return planTable(*study->run.problem, *study->run.plan()); };
    const CuttingProblem* problem = scene.problem().cutting();
    if (problem == nullptr) {
        std::vector<int> used;
        for (int j = 0; j < countOf(run.plan()->values); ++j) {
            if (std::abs(run.plan()->values[j]) > 1e-9) used.push_back(j);
            drawing.longest = std::max(drawing.longest, std::abs(run.plan()->values[j]));
        }
        drawing.subtitle = planFigures(scene.problem(), *run.plan());
        drawing.count = countOf(used);
        drawing.captioned = true;
        drawing.axisTitle = "size of the value";
        if (used.empty()) drawing.message = "Every variable is zero.";
        const BlockModel& blocks = *scene.problem().blocks();
        std::vector<Ink> inks(run.plan()->values.size(), Ink::muted);
        for (int f = 0; f < countOf(blocks.families()); ++f)
            for (const int b : blocks.families()[f].blocks)
                for (const int j : blocks.blocks()[b].variables) inks[j] = inkNumber(f);
        drawing.strip = [study = scene.study, used, inks](int k) {
            const double value = study->run.plan()->values[used[k]];
            return plainBar(
                std::abs(value), inks[used[k]],
                study->run.problem->blocks()->model().variables[used[k]].name + " = " + shortNumber(value, 6));
        };
        return drawing;
    }
    drawing.subtitle = planFigures(scene.problem(), *run.plan());
    drawing.count = countOf(run.plan()->rolls);
    drawing.widestLead = fmt::format("{}×", run.plan()->rolls.front().times);
    drawing.strip = [study = scene.study](int k) {
        const Rolls& rolls = study->run.plan()->rolls[k];
        Strip strip = rollStrip(*study->run.problem->cutting(), rolls.pattern);
        strip.lead = fmt::format("{}×", rolls.times);
        return strip;
    };
    return drawing;
}

}  // namespace dualscope
