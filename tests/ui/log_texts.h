#pragma once

#include <string>

namespace dualscope {

/// A log's first line, with the rows cover[0] to cover[7], cap[0] to cap[2] and one with HTML in its name.
std::string logHeader(const std::string& name = "mill");
/// Its iterations from the first up to `end`, with only values and duals. In `faulty`, the last row's has the wrong
/// sign.
std::string logIterations(int first, int end, int faulty = -1);

}  // namespace dualscope
