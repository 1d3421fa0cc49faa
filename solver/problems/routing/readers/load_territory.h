#pragma once

#include "solver/files/load.h"
#include "solver/support/errors.h"

namespace dualscope {

/// The customers have demands, but neither the file nor --capacity says what a vehicle carries.
class MissingCapacity : public InputError {
public:
    MissingCapacity(const std::string& file, double largest, double total);

    double largestDemand() const { return largest_; }
    double totalDemand() const { return total_; }

private:
    double largest_, total_;
};

bool isRoutingFile(const Source& source);
/// Throws InputError or MissingCapacity.
Loaded readRoutingFile(const Source& source, const LoadSettings& settings);
/// See Kind::instancesIn.
std::optional<std::vector<std::string>> territoriesIn(const std::string& text);

}  // namespace dualscope
