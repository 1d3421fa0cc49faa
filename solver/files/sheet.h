#pragma once

#include <functional>
#include <string>
#include <string_view>
#include <vector>

namespace dualscope {

inline constexpr std::string_view uncalculatedFormula = "(formula)";

struct SheetCell {
    std::string text;
    bool storedAsNumber = false;  ///< by a spreadsheet, so that its point is a decimal point
    bool sumsColumn = false;      ///< by a formula
};

struct SheetRow {
    int line = 0;
    std::vector<SheetCell> cells;  ///< trimmed, and up to the last that is not empty
    bool hidden = false;
    int width = 0;  ///< the number of cells as they were saved, with the empty ones at the end

    const SheetCell& cell(int column) const;
};

/// The non-empty rows of a CSV file, a worksheet or pasted cells.
struct Sheet {
    std::string file;
    std::vector<SheetRow> rows;
    char separator = '\t';
    std::vector<std::string> notes;
    std::vector<SheetRow> companionRows;  ///< of another worksheet that goes with it

    int columnCount() const;
    void add(SheetRow row);
};

/// Finds the separator by itself. Throws InputError.
Sheet readDelimited(const std::string& text, const std::string& file);

/// Reads the named worksheet of an .xlsx file, or the first that holds numbers. `isCompanion` knows a
/// worksheet that goes with it by its name. Throws InputError.
Sheet readWorkbook(std::string_view bytes, const std::string& file, const std::string& sheetName,
                   const std::function<bool(const std::string&)>& isCompanion = {});

}  // namespace dualscope
