#pragma once

#include <cstdint>
#include <random>

namespace dualscope {

/// Seeded numbers that are the same on every platform, which the standard distributions are not.
class Random {
public:
    explicit Random(std::uint64_t seed) : engine_(seed) {}

    /// Both ends are included.
    template <class Integer>
    Integer between(Integer low, Integer high) {
        return low + static_cast<Integer>(engine_() % static_cast<std::uint64_t>(high - low + 1));
    }

    /// In [0, 1).
    double fraction() { return static_cast<double>(engine_() >> 11U) * 0x1p-53; }
    bool chance(double probability) { return fraction() < probability; }

private:
    std::mt19937_64 engine_;
};

}  // namespace dualscope
