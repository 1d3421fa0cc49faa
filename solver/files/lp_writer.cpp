#include "solver/files/lp_writer.h"

#include <fmt/format.h>

#include <cmath>
#include <set>

#include "solver/support/text.h"

namespace dualscope {
namespace {

class Names {
public:
    std::string legal(std::string name) {
        static constexpr std::string_view allowed =
            "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_#$%&(),.;?@{}~";
        name.resize(std::min<std::size_t>(name.size(), 200));
        for (char& c : name)
            if (allowed.find(c) == std::string_view::npos) c = '_';
        const std::string lower = " " + lowerCase(name) + " ";
        const bool reserved =
            std::string_view(" min max st s.t. end free inf infinity bound bounds gen general bin binary integer ")
                .find(lower) != std::string_view::npos;
        if (name.empty() || reserved || name.find_first_of("0123456789.") == 0) name.insert(0, "_");
        while (!taken_.insert(name).second) name += fmt::format("_{}", taken_.size());
        return name;
    }

private:
    std::set<std::string> taken_;
};

std::string sumText(const Sparse& terms, const std::vector<std::string>& names) {
    if (terms.empty()) return " 0 " + names.front();
    std::string text;
    for (std::size_t k = 0; k < terms.size(); ++k)
        text += fmt::format("{} {} {} {}", k > 0 && k % 6 == 0 ? "\n   " : "", terms[k].value < 0 ? '-' : '+',
                            exactNumber(std::abs(terms[k].value)), names[terms[k].index]);
    return text;
}

std::string limitText(double limit) { return std::isinf(limit) ? (limit > 0 ? "+inf" : "-inf") : exactNumber(limit); }

}  // namespace

std::string lpText(const LinearModel& model, const std::string& comment) {
    std::vector<Variable> variables = model.variables;
    // Not every reader takes a constant in the objective, or a model without variables.
    if (model.constant != 0 || variables.empty()) variables.push_back({"constant", model.constant, {1, 1}, false});
    Names variableNames, rowNames;
    std::vector<std::string> names;
    Sparse objective;
    std::string bounds, integers;
    for (const Variable& variable : variables) {
        objective.push_back({countOf(names), variable.cost});
        names.push_back(variableNames.legal(variable.name));
        if (variable.range != Range{})
            bounds += fmt::format(" {} <= {} <= {}\n", limitText(variable.range.lower), names.back(),
                                  limitText(variable.range.upper));
        if (variable.integer) integers += " " + names.back() + "\n";
    }
    std::string rows;
    const std::string objectiveName = rowNames.legal("objective");
    for (const Constraint& row : model.constraints) {
        const auto write = [&](const char* relation, double side) {
            if (std::isfinite(side))
                rows += fmt::format(" {}:{} {} {}\n", rowNames.legal(row.name), sumText(row.terms, names), relation,
                                    exactNumber(side));
        };
        write(row.range.lower == row.range.upper ? "=" : ">=", row.range.lower);
        if (row.range.lower != row.range.upper) write("<=", row.range.upper);
    }
    if (rows.empty()) rows = " nothing:" + sumText({}, names) + " >= 0\n";
    return fmt::format("\\ {}\n{}\n {}:{}\nSubject To\n{}{}{}End\n", replaced(comment, "\n", " "),
                       model.maximise ? "Maximize" : "Minimize", objectiveName, sumText(objective, names), rows,
                       bounds.empty() ? "" : "Bounds\n" + bounds, integers.empty() ? "" : "General\n" + integers);
}

}  // namespace dualscope
