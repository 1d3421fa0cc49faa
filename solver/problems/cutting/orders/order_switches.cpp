#include "solver/problems/cutting/orders/order_switches.h"

#include <algorithm>

#include "solver/support/basics.h"
#include "solver/support/text.h"

namespace dualscope {
namespace {

bool isTickMark(const std::string& text) {
    const auto ticks = words("x X * + ✓ ✔ ☑ ☒ √");
    return std::find(ticks.begin(), ticks.end(), text) != ticks.end();
}

std::optional<bool> answerIn(const std::string& text) {
    if (words(text).size() != 1) return std::nullopt;
    if (isTickMark(text) || saysOnly(text, OrderTerm::Yes)) return true;
    if (text == "-" || saysOnly(text, OrderTerm::No)) return false;
    return std::nullopt;
}

}  // namespace

std::optional<bool> SwitchColumn::isOn(const SheetRow& row) const {
    const std::string& text = row.cell(column).text;
    if (text.empty()) return blankMeansOn;
    const auto answer = answerIn(text);
    return answer ? std::optional(*answer == yesMeansOn) : std::nullopt;
}

std::vector<SwitchColumn> switchColumnsOf(const Sheet& sheet, const OrderLayout& layout) {
    std::vector<SwitchColumn> columns;
    for (int column = 0; column < sheet.columnCount(); ++column) {
        const std::string& heading = layout.headingOf(sheet, column);
        const bool enables = saysOnly(heading, OrderTerm::Enabled, OrderTerm::Parts);
        if (!enables && !saysOnly(heading, OrderTerm::Disabled, OrderTerm::Parts)) continue;
        int answers = 0;
        int ticks = 0;
        int others = 0;
        for (int r = layout.firstRow; r < countOf(sheet.rows); ++r) {
            const std::string& text = sheet.rows[r].cell(column).text;
            if (text.empty() || text == heading) continue;
            ++(answerIn(text) || text == uncalculatedFormula ? answers : others);
            ticks += isTickMark(text) ? 1 : 0;
        }
        if (answers > 0 && answers >= others) columns.push_back({column, enables, !enables || ticks < answers});
    }
    return columns;
}

}  // namespace dualscope
