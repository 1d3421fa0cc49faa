#pragma once

#include <optional>
#include <string>
#include <variant>
#include <vector>

namespace dualscope {

/// Nothing, text or a number. Text stays text in every format.
struct Cell {
    Cell() = default;
    Cell(std::string text) : value(std::move(text)) {}
    Cell(const char* text) : value(std::string(text)) {}
    Cell(double number) : value(number) {}
    Cell(int number) : value(static_cast<double>(number)) {}
    Cell(std::optional<double> number) {
        if (number) value = *number;
    }

    const double* number() const { return std::get_if<double>(&value); }
    /// For people: numbers are cut to so many decimals, but keep three significant digits.
    std::string text(int decimals = 4) const;

    std::variant<std::monostate, std::string, double> value;
};

struct DataTable {
    std::vector<std::string> headers;
    std::vector<std::vector<Cell>> rows;
};

/// With numbers in full. Text that a spreadsheet would run as a formula gets a leading apostrophe.
std::string csvText(const DataTable& table, char separator = ',');
std::string markdownText(const DataTable& table);
std::string latexText(const DataTable& table);
std::string htmlText(const DataTable& table);

std::string markdownEscaped(const std::string& text);
/// For pdfLaTeX with no further packages.
std::string latexEscaped(const std::string& text);
std::string htmlEscaped(const std::string& text);

}  // namespace dualscope
