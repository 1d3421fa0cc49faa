#pragma once

#include <span>
#include <string_view>

namespace dualscope {

/// A built-in problem. Wherever a file can be named, "example:NAME" names one of these.
struct Example {
    std::string_view name;
    std::string_view group;
    std::string_view title;
    std::string_view shows;
    std::string_view source;  ///< a file in instances/, or a generator's family
    int items = 0;            ///< for a generator
};

inline constexpr std::string_view examplePrefix = "example:";

std::span<const Example> examples();

}  // namespace dualscope
