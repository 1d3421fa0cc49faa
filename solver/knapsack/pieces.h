#pragma once

#include <cstdint>
#include <utility>
#include <vector>

namespace dualscope {

/// A length in ticks: the largest step in which all of a problem's lengths are whole.
using Ticks = std::int64_t;

/// Pairs of an item and its copies.
using Pieces = std::vector<std::pair<int, int>>;

/// Sorts by item, adds up the copies of one item and drops those with none.
Pieces tidied(Pieces pieces);
int copiesOf(const Pieces& pieces, int item);
/// Whether two or more of these items are among the pieces.
bool holdsTwoOf(const Pieces& pieces, const std::vector<int>& items);

}  // namespace dualscope
