#pragma once

#include <cstdint>
#include <string>
#include <string_view>

namespace dualscope {

/// An exact length or cost, in lowest terms. Arithmetic that would overflow throws InputError.
class Rational {
public:
    Rational() = default;
    Rational(std::int64_t whole) : numerator_(whole) {}
    Rational(std::int64_t numerator, std::int64_t denominator);

    /// Reads "12", "1250.5", "1.2e3", "1/8", "35 1/2" and "23-7/8". Throws InputError with the cause.
    static Rational parse(std::string_view text);

    std::int64_t numerator() const { return numerator_; }
    std::int64_t denominator() const { return denominator_; }
    bool isWhole() const { return denominator_ == 1; }
    double toDouble() const { return static_cast<double>(numerator_) / static_cast<double>(denominator_); }

    /// A decimal where that is exact and short, or else "35 1/3". parse() reads either back.
    std::string toString(bool preferFraction = false) const;

    friend Rational operator+(Rational a, Rational b);
    friend Rational operator-(Rational a, Rational b) { return a + Rational(-b.numerator_, b.denominator_); }
    friend Rational operator*(Rational a, Rational b);
    friend bool operator==(Rational a, Rational b) = default;
    friend bool operator<(Rational a, Rational b) { return (a - b).numerator_ < 0; }

private:
    std::int64_t numerator_ = 0;
    std::int64_t denominator_ = 1;
};

/// The largest number of which both are whole multiples.
Rational commonStep(Rational a, Rational b);

}  // namespace dualscope
