#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace dualscope {

struct SheetCell {
    std::string text;
    bool storedAsNumber = false;  ///< by a spreadsheet, so that its point is a decimal point
};

struct SheetRow {
    int line = 0;
    std::vector<SheetCell> cells;  ///< trimmed, and up to the last that is not empty

    const SheetCell& cell(int column) const;
};

/// The non-empty rows of a CSV file, a worksheet or pasted cells.
struct Sheet {
    std::string file;
    std::vector<SheetRow> rows;
    char separator = '\t';
    std::vector<std::string> notes;

    int columnCount() const;
    void add(SheetRow row);
};

/// Finds the separator by itself. Throws InputError.
Sheet readDelimited(const std::string& text, const std::string& file);

/// Reads the named worksheet of an .xlsx file, or the first that holds numbers. Throws InputError.
Sheet readWorkbook(std::string_view bytes, const std::string& file, const std::string& sheetName);

}  // namespace dualscope
