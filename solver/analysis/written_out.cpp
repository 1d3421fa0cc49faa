#include "solver/analysis/written_out.h"

#include <fmt/format.h>

#include <algorithm>

#include "solver/analysis/inspection.h"
#include "solver/analysis/narration.h"
#include "solver/engine/column_pool.h"
#include "solver/methods/methods.h"
#include "solver/support/text.h"

namespace dualscope {
namespace {

std::string rowName(const Problem& problem, int row) {
    const auto* written = problem.as<WrittenOut>();
    return written != nullptr ? written->lpRowName(row) : problem.rowLabel(row);
}

std::size_t widthOf(const std::string& text) {
    return std::count_if(text.begin(), text.end(),
                         [](char c) { return (static_cast<unsigned char>(c) & 0xC0U) != 0x80U; });
}

std::string rangeText(const Range& range) {
    if (range.lower == range.upper) return "= " + shortNumber(range.lower);
    if (range.upper == infinity) return "≥ " + shortNumber(range.lower);
    if (range.lower == -infinity) return "≤ " + shortNumber(range.upper);
    return fmt::format("in [{}, {}]", shortNumber(range.lower), shortNumber(range.upper));
}

std::string domainsText(const LinearModel& model, const std::vector<std::string>& names) {
    std::vector<std::pair<std::string, std::vector<std::string>>> groups;
    for (int j = 0; j < countOf(names); ++j) {
        const Variable& variable = model.variables[j];
        const std::string domain = (variable.range == Range{-infinity, infinity} ? "free" : rangeText(variable.range)) +
                                   (variable.integer ? ", whole" : "");
        if (groups.empty() || groups.back().first != domain) groups.push_back({domain, {}});
        groups.back().second.push_back(names[j]);
    }
    std::string text;
    for (const auto& [domain, members] : groups)
        text += fmt::format("     {} {}\n",
                            members.size() > 4 ? members.front() + ", …, " + members.back() : joined(members, ", "),
                            domain);
    return text;
}

}  // namespace

LinearModel restrictedMaster(const Run& run, int iteration) {
    const Problem& problem = *run.problem;
    const auto formulation = formulationOf(run);
    const ColumnPool pool(problem.rows(), mergedRowsOf(run));
    const bool firstPhase = run.trace[iteration].shortfall.has_value();
    const bool withCuts =
        run.trace.cutsLiveAt(iteration) && (firstPhase || !formulation || formulation->cutsKeepOptimum());

    LinearModel model;
    model.maximise = problem.sign() < 0 && !firstPhase;
    model.constant = firstPhase || !formulation ? 0 : problem.sign() * formulation->constant();
    for (int r = 0; r < problem.rowCount(); ++r)
        if (pool.lpRowOf(r) == countOf(model.constraints))
            model.constraints.push_back({rowName(problem, r), {}, pool.lpRows()[pool.lpRowOf(r)]});
    const auto add = [&](Variable variable, const Sparse& entries) {
        for (const Entry& entry : entries)
            model.constraints[entry.index].terms.push_back({countOf(model.variables), entry.value});
        model.variables.push_back(std::move(variable));
    };
    for (int id = 0; id < run.trace.columnsAt(iteration); ++id) {
        const Column& column = run.trace.column(id).column;
        if (column.kind == ColumnKind::Exchange && !withCuts) continue;
        const std::string name =
            column.kind == ColumnKind::Variable ? problem.columnText(column) : fmt::format("lambda{}", id + 1);
        add({name, firstPhase ? 0 : problem.sign() * column.cost, column.range, false}, pool.lpEntries(column));
    }
    for (int r = 0; firstPhase && r < countOf(pool.lpRows()); ++r) {
        if (formulation && formulation->isConvexityRow(r) && !model.constraints[r].terms.empty()) continue;
        if (pool.lpRows()[r].lower > -infinity) add({fmt::format("short{}", r + 1), 1, {}, false}, {{r, 1}});
        if (pool.lpRows()[r].upper < infinity) add({fmt::format("over{}", r + 1), 1, {}, false}, {{r, -1}});
    }
    return model;
}

LinearModel pricingProblem(const Run& run, int iteration, const PricedPoint& point) {
    std::vector<Column> best;
    best.reserve(point.offers.size());
    for (const Offer& offer : point.offers) best.push_back(offer.column);
    const Goal goal = run.trace[iteration].shortfall ? Goal::BecomeFeasible : Goal::Optimise;
    return run.problem->as<WrittenOut>()->pricingModel(run.options, *point.duals, best, goal);
}

bool fitsOnBlackboard(const Run& run, int iteration) {
    const auto* model = run.problem->as<Decomposed>();
    return run.problem->rowCount() <= 16 && run.trace.columnsAt(iteration) <= 48 &&
           (model == nullptr || model->wholeModel().variables.size() <= 48);
}

std::string blackboardText(const LinearModel& model) {
    std::vector<std::string> names;
    Sparse objective;
    for (const Variable& variable : model.variables) {
        objective.push_back({countOf(names), variable.cost});
        names.push_back(variable.name.starts_with("lambda") ? "λ" + variable.name.substr(6) : variable.name);
    }
    std::vector<std::vector<std::string>> lines;
    const auto addLine = [&](const char* lead, const Sparse& terms, const std::string& tail) {
        std::vector<std::string>& cells = lines.emplace_back(names.size() + 2);
        cells.front() = lead;
        cells.back() = tail;
        bool first = true;
        for (const Entry& term : terms) {
            const std::string size = shortNumber(std::abs(term.value));
            if (size == "0") continue;
            const char* sign = term.value < 0 ? (first ? "−" : "− ") : (first ? "" : "+ ");
            cells[term.index + 1] = sign + (size == "1" ? "" : size + " ") + names[term.index];
            first = false;
        }
        if (first && !names.empty()) cells[1] = "0";
    };
    addLine(model.maximise ? "max " : "min ", objective,
            model.constant == 0 ? "" : (model.constant < 0 ? "− " : "+ ") + shortNumber(std::abs(model.constant)));
    for (const Constraint& row : model.constraints)
        addLine(lines.size() == 1 ? "s.t." : "    ", row.terms, rangeText(row.range) + "  (" + row.name + ")");

    std::vector<std::size_t> widths(names.size() + 1);
    for (const auto& cells : lines)
        for (std::size_t k = 0; k < widths.size(); ++k) widths[k] = std::max(widths[k], widthOf(cells[k]));
    std::string text;
    for (const auto& cells : lines) {
        for (std::size_t k = 0; k < widths.size(); ++k)
            if (widths[k] > 0) text += std::string(widths[k] - widthOf(cells[k]), ' ') + cells[k] + " ";
        text += cells.back() + "\n";
    }
    return text + domainsText(model, names);
}

}  // namespace dualscope
