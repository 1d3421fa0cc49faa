#pragma once

#include <optional>
#include <string>

#include "solver/files/sheet.h"
#include "solver/support/rational.h"

namespace dualscope {

/// A number as people write it in a cell, such as `1.250,5`, `830.25 mm`, `11¼"` or `12 pcs`.
struct Measure {
    /// None when the cell is no number.
    static std::optional<Measure> read(const SheetCell& cell);

    /// Its value if the point is the decimal mark, and if the comma is. At least one is set.
    std::optional<Rational> withPoint;
    std::optional<Rational> withComma;
    std::string unit;  ///< "mm", "cm", "m", "in", "ft", "pcs" or empty
    bool hasMark = false;
    bool rounded = false;  ///< from a decimal with the noise of binary arithmetic, or a cut-off fraction

    bool ambiguous() const { return withPoint && withComma && *withPoint != *withComma; }
};

/// The usual short name of a unit, given in lower case in any usual spelling; empty for other text.
std::string unitNamed(std::string_view text);
/// None for anything but a unit of length.
std::optional<Rational> millimetresIn(std::string_view unit);
/// Both must be units of length.
Rational convertedLength(Rational length, std::string_view from, std::string_view to);

}  // namespace dualscope
