#include "solver/support/rational.h"

#include <fmt/format.h>

#include <algorithm>
#include <cstdlib>
#include <limits>
#include <numeric>
#include <optional>

#include "solver/support/errors.h"
#include "solver/support/text.h"

namespace dualscope {
namespace {

// Half the range, so that the sum of two checked products cannot overflow.
constexpr std::int64_t largest = std::numeric_limits<std::int64_t>::max() / 2;

std::int64_t checkedProduct(std::int64_t a, std::int64_t b) {
    if (a != 0 && std::abs(b) > largest / std::abs(a))
        throw InputError("a number is too large, or has too many decimals, for exact arithmetic");
    return a * b;
}

std::optional<Rational> parseDigits(std::string_view text) {
    if (text.empty() || text.find_first_not_of("0123456789") != std::string_view::npos) return std::nullopt;
    Rational value;
    for (const char digit : text) value = value * 10 + (digit - '0');
    return value;
}

std::optional<Rational> parseDecimal(std::string_view text) {
    std::int64_t exponent = 0;
    if (const auto e = text.find_first_of("eE"); e != std::string_view::npos) {
        const auto power = parseInteger(text.substr(e + 1));
        if (!power) return std::nullopt;
        exponent = std::clamp<std::int64_t>(*power, -1000, 1000);
        text = text.substr(0, e);
    }
    std::string digits(text);
    if (const auto point = digits.find('.'); point != std::string::npos) {
        while (digits.size() > 2 && digits.back() == '0') digits.pop_back();
        exponent -= static_cast<std::int64_t>(digits.size() - point - 1);
        digits.erase(point, 1);
    }
    auto value = parseDigits(digits);
    for (; value && exponent > 0; --exponent) value = *value * 10;
    for (; value && exponent < 0; ++exponent) value = *value * Rational(1, 10);
    return value;
}

std::optional<Rational> parseUnsigned(std::string_view text) {
    const auto slash = text.find('/');
    if (slash == std::string_view::npos) return parseDecimal(text);
    const std::string_view front = trimmed(text.substr(0, slash));
    const auto gap = front.find_last_of(" -");
    const bool mixed = gap != std::string_view::npos;
    const auto whole = mixed ? parseDigits(trimmed(front.substr(0, gap))) : Rational();
    const auto above = parseDigits(mixed ? front.substr(gap + 1) : front);
    const auto below = parseDigits(trimmed(text.substr(slash + 1)));
    if (!whole || !above || !below || *below == 0) return std::nullopt;
    return *whole + Rational(above->numerator(), below->numerator());
}

}  // namespace

Rational::Rational(std::int64_t numerator, std::int64_t denominator) {
    if (denominator <= 0) throw InputError("a fraction needs a positive denominator");
    const std::int64_t divisor = std::gcd(numerator, denominator);
    numerator_ = numerator / divisor;
    denominator_ = denominator / divisor;
}

Rational Rational::parse(std::string_view text) {
    text = trimmed(text);
    const bool negative = text.starts_with('-');
    std::optional<Rational> value;
    try {
        value = parseUnsigned(negative || text.starts_with('+') ? text.substr(1) : text);
    } catch (const InputError&) {
        throw InputError(cited(text) + " is too large or has too many digits");
    }
    if (!value) throw InputError(cited(text) + " is not a number");
    return negative ? Rational() - *value : *value;
}

std::string Rational::toString(bool preferFraction) const {
    if (isWhole()) return std::to_string(numerator_);
    const char* sign = numerator_ < 0 ? "-" : "";
    const std::int64_t whole = std::abs(numerator_) / denominator_;
    const std::int64_t rest = std::abs(numerator_) % denominator_;
    constexpr std::int64_t billion = 1'000'000'000;
    const bool onARuler = 64 % denominator_ == 0;
    if (billion % denominator_ == 0 && !(preferFraction && onARuler)) {
        std::string decimals = fmt::format("{:09}", rest * (billion / denominator_));
        decimals.erase(decimals.find_last_not_of('0') + 1);
        return fmt::format("{}{}.{}", sign, whole, decimals);
    }
    if (whole == 0) return fmt::format("{}{}/{}", sign, rest, denominator_);
    return fmt::format("{}{} {}/{}", sign, whole, rest, denominator_);
}

Rational operator+(Rational a, Rational b) {
    const std::int64_t divisor = std::gcd(a.denominator_, b.denominator_);
    return {
        checkedProduct(a.numerator_, b.denominator_ / divisor) + checkedProduct(b.numerator_, a.denominator_ / divisor),
        checkedProduct(a.denominator_, b.denominator_ / divisor)};
}

Rational operator*(Rational a, Rational b) {
    const Rational left(a.numerator_, b.denominator_);
    const Rational right(b.numerator_, a.denominator_);
    return {checkedProduct(left.numerator_, right.numerator_), checkedProduct(left.denominator_, right.denominator_)};
}

Rational commonStep(Rational a, Rational b) {
    const std::int64_t divisor = std::gcd(a.denominator(), b.denominator());
    return {std::gcd(a.numerator(), b.numerator()), checkedProduct(a.denominator(), b.denominator() / divisor)};
}

}  // namespace dualscope
