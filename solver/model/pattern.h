#pragma once

#include <cstdint>
#include <tuple>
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

/// One way to cut a roll. The pieces are tidied.
struct Pattern {
    int stock = 0;
    Pieces pieces;
    bool operator==(const Pattern&) const = default;
    bool operator<(const Pattern& other) const { return std::tie(stock, pieces) < std::tie(other.stock, other.pieces); }
};

/// Rolls that are cut alike.
struct Rolls {
    Pattern pattern;
    std::int64_t times = 0;
    bool operator==(const Rolls&) const = default;
};

}  // namespace dualscope
