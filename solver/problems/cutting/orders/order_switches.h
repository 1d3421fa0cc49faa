#pragma once

#include <optional>
#include <vector>

#include "solver/problems/cutting/orders/order_layout.h"

namespace dualscope {

/// A column such as "Enabled" or "Exclude", which turns rows on and off.
struct SwitchColumn {
    int column = 0;
    bool yesMeansOn = true;
    bool blankMeansOn = true;  ///< not where the wanted rows are ticked

    /// None when the cell says neither yes nor no.
    std::optional<bool> isOn(const SheetRow& row) const;
};

std::vector<SwitchColumn> switchColumnsOf(const Sheet& sheet, const OrderLayout& layout);

}  // namespace dualscope
