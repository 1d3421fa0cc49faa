#include "solver/files/number_format.h"

#include <fmt/format.h>

#include <algorithm>
#include <chrono>

#include <cmath>
#include "solver/files/decoding.h"
#include "solver/files/measure.h"
#include "solver/support/text.h"

namespace dualscope {

NumberFormat NumberFormat::ofCode(std::string_view code) {
    const std::string text = replaced(lowerCase(code), "general", "0");
    std::string suffix;  // the literal text after the last digit
    bool hasDigits = false;
    bool hasDateLetters = false;
    for (std::size_t at = 0; at < text.size() && text[at] != ';'; ++at) {
        const char c = text[at];
        if (c == '"' || c == '[') {
            const std::size_t end = std::min(text.find(c == '"' ? '"' : ']', at + 1), text.size());
            const std::string inner = text.substr(at + 1, end - at - 1);
            if (c == '"') suffix += inner;
            if (c == '[' && inner.starts_with('$')) suffix += inner.substr(1, inner.find('-') - 1);  // as a currency
            at = end;
        } else if (c == '_' || c == '*') {
            ++at;  // padding
        } else if (c == '\\') {
            suffix += text.substr(++at, 1);
        } else if (c == '0' || c == '#' || c == '?') {
            hasDigits = true;
            suffix.clear();
        } else {
            hasDateLetters = hasDateLetters || std::string_view("ymdhs").find(c) != std::string_view::npos;
            suffix += c;
        }
    }
    if (hasDateLetters && (!hasDigits || text.find(':') != std::string::npos)) return {true, {}};
    suffix.erase(0, suffix.find_first_not_of("/123456789.,"));  // the fixed denominator of "# ?/16"
    return {false, unitNamed(trimmed(withPlainSpaces(suffix)))};
}

NumberFormat NumberFormat::builtIn(int id) {
    const bool western = (id >= 14 && id <= 22) || (id >= 45 && id <= 47);
    const bool eastAsian = (id >= 27 && id <= 36) || (id >= 50 && id <= 58);
    return {western || eastAsian, {}};
}

std::string dateOfSerial(double days, bool from1904) {
    namespace time = std::chrono;
    constexpr double lastDay = 2'958'465;  // the end of 9999
    const time::sys_days origin = from1904 ? time::year(1904) / 1 / 1 : time::year(1899) / 12 / 30;
    const time::year_month_day date = origin + time::days(static_cast<int>(std::clamp(days, 0.0, lastDay)));
    return fmt::format("{}-{:02}-{:02}", static_cast<int>(date.year()), static_cast<unsigned>(date.month()),
                       static_cast<unsigned>(date.day()));
}

std::string timeOfSerial(double days) {
    const long seconds = std::lround(days * 24 * 60 * 60);
    return fmt::format("{}:{:02}:{:02}", seconds / 3600, seconds / 60 % 60, seconds % 60);
}

}  // namespace dualscope
