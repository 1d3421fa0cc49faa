#pragma once

#include <string_view>

namespace dualscope {

inline constexpr std::string_view logFormatName = "dualscope-log";
inline constexpr int logVersion = 1;

}  // namespace dualscope
