#pragma once

#include <deque>
#include <unordered_map>

#include "solver/lp/column.h"

namespace dualscope {

/// Every column of a master by its number, and the rows that the LP solver sees once equal ones are merged.
class ColumnPool {
public:
    /// `mergedRows` is as Formulation::mergedRows() gives it.
    ColumnPool(const std::vector<Range>& rows, const std::vector<int>& mergedRows);

    int add(const Column& column);
    /// Whether it has a column that the LP solver could not tell from this one.
    bool holdsLike(const Column& column) const;
    bool alike(const Column& a, const Column& b) const;
    /// Equal for columns that are alike.
    std::size_t hashOf(const Column& column) const;

    int size() const { return countOf(columns_); }
    const Column& operator[](int id) const { return columns_[id]; }

    const std::vector<Range>& lpRows() const { return lpRows_; }
    int lpRowOf(int row) const { return lpRowOf_[row]; }
    Sparse lpEntries(const Column& column) const;

private:
    std::deque<Column> columns_;
    std::unordered_multimap<std::size_t, int> byHash_;
    std::vector<Range> lpRows_;
    std::vector<int> lpRowOf_;
};

}  // namespace dualscope
