#pragma once

#include <cstddef>
#include <cstdint>

/// The sizes beyond which input is refused. docs/performance.md lists them for users.
namespace dualscope::limits {

inline constexpr int items = 20'000;
inline constexpr int stocks = 100;
/// In the finest step that the order's lengths need: 1250.5 counts as 2501 halves.
inline constexpr std::int64_t length = 1'000'000'000'000;
/// Of all items together.
inline constexpr std::int64_t demand = 1'000'000'000'000;
inline constexpr std::int64_t piecesPerRoll = 10'000'000;
/// Of a general model: beyond it, an LP solver's tolerances mean nothing.
inline constexpr double coefficient = 1e15;
inline constexpr std::size_t inputBytes = std::size_t{64} << 20U;
inline constexpr std::size_t tableBytes = std::size_t{1} << 30U;
inline constexpr std::size_t traceBytes = std::size_t{4} << 30U;

}  // namespace dualscope::limits
