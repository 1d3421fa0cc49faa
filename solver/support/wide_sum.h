#pragma once

#include <array>
#include <cstdint>

namespace dualscope {

/// An exact sum of up to 2^18 products of 64-bit integers.
class WideSum {
public:
    void add(std::int64_t a, std::int64_t b) {
        const auto first = digitsOf(a), second = digitsOf(b);
        for (std::size_t i = 0; i < first.size(); ++i)
            for (std::size_t j = 0; j < second.size(); ++j) places_.at(i + j) += first.at(i) * second.at(j);
    }

    bool isPositive() const {
        // After the carries, the highest digit that is not zero outweighs all below it.
        std::int64_t carry = 0;
        std::int64_t highest = 0;
        for (const std::int64_t place : places_) {
            if ((place + carry) % base != 0) highest = (place + carry) % base;
            carry = (place + carry) / base;
        }
        return (carry != 0 ? carry : highest) > 0;
    }

private:
    static constexpr std::int64_t base = 1 << 21;

    static std::array<std::int64_t, 3> digitsOf(std::int64_t x) { return {x % base, x / base % base, x / base / base}; }

    std::array<std::int64_t, 5> places_{};
};

}  // namespace dualscope
