#pragma once

#include <array>
#include <cstdint>
#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "solver/model/pattern.h"

namespace dualscope {

enum class Pricing : std::uint8_t { Auto, Dp, Cbc };
enum class IntegerMethod : std::uint8_t { None, Round, Mip, Dive, Exact };
enum class Start : std::uint8_t { Default, Single, FirstFit, Own };

// The names on the command line and in files, in the order of the values.
inline constexpr std::array<std::string_view, 3> pricingNames{"auto", "dp", "cbc"};
inline constexpr std::array<std::string_view, 5> integerNames{"none", "round", "mip", "dive", "exact"};
inline constexpr std::array<std::string_view, 4> startNames{"default", "single", "ffd", "own"};
inline constexpr std::array<std::string_view, 2> patternsNames{"unbounded", "bounded"};

template <class Value, std::size_t Count>
std::string nameOf(Value value, const std::array<std::string_view, Count>& names) {
    return std::string(names.at(static_cast<std::size_t>(value)));
}

template <class Value, std::size_t Count>
std::optional<Value> valueNamed(std::string_view name, const std::array<std::string_view, Count>& names) {
    for (std::size_t i = 0; i < Count; ++i)
        if (names[i] == name) return static_cast<Value>(i);
    return std::nullopt;
}

/// Everything that decides a run, besides its problem.
struct Options {
    std::string method = "ccg";
    /// By key; a method takes its default for those that are missing.
    std::map<std::string, double> parameters;
    bool dualCuts = false;
    /// Items of one width share a row of the master.
    bool mergeWidths = false;
    /// A pattern holds no more copies than are demanded.
    bool bounded = false;
    /// ε, relative to the stock's cost.
    double tolerance = 1e-7;
    Pricing pricing = Pricing::Auto;
    IntegerMethod integer = IntegerMethod::Round;
    Start start = Start::Default;
    std::vector<Pattern> ownStart;
    std::optional<double> timeLimit;
    std::optional<int> maxIterations;
    bool operator==(const Options&) const = default;
};

}  // namespace dualscope
