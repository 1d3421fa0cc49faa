#pragma once

#include "solver/files/sheet.h"
#include "solver/problems/routing/readers/stated.h"

namespace dualscope {

/// It has headings for coordinates, none for a length, and something else that only routing has.
bool holdsCustomers(const Sheet& sheet);

struct CustomerChoices {
    std::optional<char> decimalMark;
    std::optional<bool> keepHidden;
};

/// Throws InputError.
StatedTerritory readCustomers(const Sheet& sheet, const CustomerChoices& choices);

}  // namespace dualscope
