#include "solver/model/problem.h"

#include <fmt/format.h>

#include "solver/support/text.h"

namespace dualscope {
namespace {

std::string exchangeText(const CuttingProblem& problem, const Column& column) {
    std::string given;
    std::vector<std::string> taken;
    for (const Entry& entry : column.rows) {
        if (entry.value < 0) given = problem.itemLabel(entry.index);
        for (int copy = 0; copy < entry.value; ++copy) taken.push_back(problem.itemLabel(entry.index));
    }
    return given + " → " + joined(taken, " + ");
}

std::string proposalText(const BlockModel& model, const Column& column) {
    constexpr int mostShown = 6;
    const auto& variables = model.families()[column.source].model.variables;
    std::vector<std::string> terms;
    const auto add = [&](int j, double value) { terms.push_back(variables[j].name + " = " + shortNumber(value)); };
    if (countOf(variables) <= 3) {
        for (int j = 0; j < countOf(variables); ++j) add(j, valueAt(column.point, j));
    } else {
        for (const Entry& entry : column.point)
            if (countOf(terms) < mostShown) add(entry.index, entry.value);
        if (countOf(column.point) > mostShown) terms.emplace_back("…");
        if (terms.empty()) terms.emplace_back("all zero");
    }
    const std::string text = fmt::format("{}({})", column.kind == ColumnKind::Ray ? "ray " : "", joined(terms, ", "));
    return model.families().size() == 1 ? text : text + " of " + model.familyLabel(column.source);
}

}  // namespace

std::string Problem::rowLabel(int row) const {
    if (const BlockModel* model = blocks()) {
        if (row < mainRowCount()) return model->mainRowName(row);
        return "convexity of " + model->familyLabel(row - mainRowCount());
    }
    const CuttingProblem& problem = *cutting();
    for (int s = 0; s < problem.stockCount(); ++s)
        if (problem.stockRow(s) == row) return "stock " + problem.lengthText(problem.order().stocks[s].length);
    return problem.itemLabel(row);
}

std::string Problem::uniqueRowLabel(int row) const {
    if (blocks() || row >= mainRowCount()) return rowLabel(row);
    const std::vector<Item>& items = cutting()->order().items;
    for (int other = 0; other < countOf(items); ++other)
        if (other != row && items[other].name == items[row].name &&
            (!items[row].name.empty() || items[other].width == items[row].width))
            return fmt::format("{} (#{})", rowLabel(row), row + 1);
    return rowLabel(row);
}

std::string Problem::columnText(const Column& column) const {
    if (const CuttingProblem* problem = cutting())
        return column.kind == ColumnKind::Exchange ? exchangeText(*problem, column)
                                                   : problem->patternText(problem->patternOf(column));
    if (column.kind == ColumnKind::Variable) return blocks()->model().variables[column.source].name;
    return proposalText(*blocks(), column);
}

}  // namespace dualscope
