#pragma once

#include <QString>
#include <functional>
#include <string>
#include <vector>

namespace dualscope {

struct CellEdit {
    int row = 0;
    int column = 0;
    QString text;
};

/// What one keystroke or one paste does to a grid. It is taken whole or not at all.
struct GridChange {
    /// Rows past the last are new ones.
    std::vector<CellEdit> cells;
    std::vector<int> removedRows;
    bool pasted = false;
};

/// A list that a grid shows with one record to a row. A record's first cell makes it.
struct Records {
    std::string noun;  ///< such as "item"
    std::vector<std::string> columns;
    int count = 0;
    /// These two may throw InputError.
    std::function<void(const QString& firstCell)> append;
    std::function<void(const CellEdit&)> set;
    std::function<void(int row)> remove;
};

/// Throws an InputError that names the bad cell, and leaves the records half changed: give it a copy.
void applyChange(const GridChange& change, const Records& records);

/// Cells that a spreadsheet has copied, laid down from this cell on. A first line that repeats the headings is left
/// out.
GridChange pastedBlock(const QString& text, int row, int column, const std::vector<std::string>& headings);

}  // namespace dualscope
