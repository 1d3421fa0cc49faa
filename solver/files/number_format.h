#pragma once

#include <string>
#include <string_view>

namespace dualscope {

/// What a spreadsheet's number format says about the meaning of a number.
struct NumberFormat {
    /// Of a code such as `0.0" mm"` or `yyyy-mm-dd`.
    static NumberFormat ofCode(std::string_view code);
    static NumberFormat builtIn(int id);

    bool isDate = false;  ///< or a time
    std::string unit;     ///< as unitNamed() gives it
};

/// A spreadsheet's count of days as "2026-05-12".
std::string dateOfSerial(double days, bool from1904);

/// A part of a day as "8:30:00". The hours go on past 24.
std::string timeOfSerial(double days);

}  // namespace dualscope
