#include "solver/files/sheet.h"

#include <csv.h>

#include <algorithm>
#include <utility>

#include "solver/files/decoding.h"
#include "solver/files/measure.h"
#include "solver/support/basics.h"
#include "solver/support/errors.h"
#include "solver/support/text.h"

namespace dualscope {
namespace {

struct Collector {
    Sheet sheet;
    SheetRow row;

    static void onCell(void* bytes, std::size_t size, void* self) {
        static_cast<Collector*>(self)->row.cells.push_back(
            {size == 0 ? std::string() : std::string(static_cast<const char*>(bytes), size)});
    }
    static void onRowEnd(int /*terminator*/, void* self) {
        auto& collector = *static_cast<Collector*>(self);
        collector.sheet.add(std::exchange(collector.row, {}));
    }
};

Sheet splitAt(char separator, std::string_view text) {
    Collector collector;
    collector.sheet.separator = separator;
    csv_parser parser{};
    csv_init(&parser, 0);
    csv_set_delim(&parser, separator);
    csv_set_space_func(&parser, [](unsigned char c) { return c == ' ' ? 1 : 0; });
    int number = 0;
    for (const std::string_view line : split(text, '\n')) {
        ++number;
        if (collector.row.line == 0 && !trimmed(line).empty()) collector.row.line = number;
        const std::string whole = std::string(line) + "\n";
        csv_parse(&parser, whole.data(), whole.size(), Collector::onCell, Collector::onRowEnd, &collector);
    }
    csv_fini(&parser, Collector::onCell, Collector::onRowEnd, &collector);
    csv_free(&parser);
    return std::move(collector.sheet);
}

/// Columns typed with spaces between them: runs of two or more if there are any, or else single ones.
Sheet splitAtSpaces(std::string_view text) {
    const std::vector<Line> lines = nonBlankLines(text);
    const bool wide = std::any_of(lines.begin(), lines.end(),
                                  [](const Line& line) { return line.text.find("  ") != std::string_view::npos; });
    Sheet sheet;
    sheet.separator = ' ';
    for (const Line& line : lines) {
        SheetRow row{line.number, {}};
        const std::string tabbed = replaced(std::string(line.text), wide ? "  " : " ", "\t");
        for (const std::string_view cell : split(tabbed, '\t'))
            if (!trimmed(cell).empty()) row.cells.push_back({std::string(cell)});
        sheet.add(std::move(row));
    }
    return sheet;
}

/// The right separator sets a length and a quantity free in most rows.
int numbersSetFree(const Sheet& sheet) {
    int score = 0;
    for (const SheetRow& row : sheet.rows)
        score += std::min(
            2, static_cast<int>(std::count_if(row.cells.begin(), row.cells.end(),
                                              [](const SheetCell& cell) { return Measure::read(cell).has_value(); })));
    return score;
}

}  // namespace

const SheetCell& SheetRow::cell(int column) const {
    static const SheetCell empty;
    return column >= 0 && column < countOf(cells) ? cells[column] : empty;
}

int Sheet::columnCount() const {
    int count = 0;
    for (const SheetRow& row : rows) count = std::max(count, countOf(row.cells));
    return count;
}

void Sheet::add(SheetRow row) {
    constexpr std::size_t mostColumns = 256;
    for (SheetCell& cell : row.cells) cell.text = std::string(trimmed(withPlainSpaces(cell.text)));
    if (row.cells.size() > mostColumns) row.cells.resize(mostColumns);
    row.width = std::max(row.width, countOf(row.cells));
    while (!row.cells.empty() && row.cells.back().text.empty()) row.cells.pop_back();
    if (!row.cells.empty()) rows.push_back(std::move(row));
}

Sheet readDelimited(const std::string& text, const std::string& file) {
    Sheet best;
    if (lowerCase(text.substr(0, 4)) == "sep=" && text.size() > 5 && text[5] == '\n') {  // Excel's way to name it
        best = splitAt(text[4], std::string_view(text).substr(5));
    } else {
        best = splitAt('\t', text);
        int bestScore = numbersSetFree(best);
        for (const char separator : {';', '|', ',', ' '}) {
            if (text.find(separator) == std::string::npos || (separator == ' ' && best.columnCount() > 1)) continue;
            Sheet sheet = separator == ' ' ? splitAtSpaces(text) : splitAt(separator, text);
            const int score = numbersSetFree(sheet);
            // One column that reads as numbers, such as 1 250 or 35 1/2, is not torn apart at its spaces.
            const bool oneGoodColumn =
                separator == ' ' && text.find('/') != std::string::npos && bestScore + 1 >= countOf(best.rows);
            if ((score <= bestScore && (score < bestScore || best.columnCount() > 1 || sheet.columnCount() == 1)) ||
                oneGoodColumn)
                continue;
            bestScore = score;
            best = std::move(sheet);
        }
    }
    best.file = file;
    for (const SheetRow& row : best.rows)
        for (const SheetCell& cell : row.cells)
            if (const auto end = cell.text.find('\n');
                end != std::string::npos && best.separator != ' ' && cell.text.find(best.separator) < end &&
                cell.text.find_first_of("0123456789", cell.text.find(best.separator)) < end)
                throw InputError(file, row.line,
                                 "a quotation mark opens here and swallows the following lines; close or remove it");
    return best;
}

}  // namespace dualscope
