#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "solver/formats/sheet.h"

namespace dualscope {

enum class Field : std::uint8_t { Skip, Name, Length, Quantity };
inline constexpr std::array<std::string_view, 4> fieldNames{"skip", "name", "length", "quantity"};

/// Where in a sheet the order is.
struct OrderLayout {
    std::vector<Field> fields;  ///< by column
    std::optional<int> header;  ///< an index into the sheet's rows
    int firstRow = 0;
    /// Set when the fields are no more than a guess that the user must confirm.
    std::string doubt;

    /// −1 when there is none.
    int columnOf(Field field) const;
};

/// `longestStock` helps to tell two columns of whole numbers apart, if it is known.
OrderLayout findLayout(const Sheet& sheet, std::optional<double> longestStock);

/// The unit in a heading such as "Length (mm)", or empty.
std::string unitInHeading(const std::string& heading);
bool meansTotal(const std::string& text);

}  // namespace dualscope
