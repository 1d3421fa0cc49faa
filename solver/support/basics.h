#pragma once

#include <iterator>
#include <limits>

namespace dualscope {

inline constexpr double infinity = std::numeric_limits<double>::infinity();

/// A container's size as the signed type that all our indices have.
template <class Container>
constexpr int countOf(const Container& container) {
    return static_cast<int>(std::size(container));
}

}  // namespace dualscope
