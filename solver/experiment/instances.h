#pragma once

#include <optional>
#include <string>
#include <vector>

#include "solver/formats/dump.h"

namespace dualscope {

struct Instance {
    std::string path;  ///< absolute, or example:NAME
    std::string set;   ///< the name of its folder
    std::string name;
    KnownBounds known;
    std::optional<double> tolerance;
};

/// Each path is a file, a folder with all below it, or a list file with lines "name upper lower tolerance".
/// What lies in `skippedFolder` is left out. Throws InputError.
std::vector<Instance> findInstances(const std::vector<std::string>& paths, const std::string& skippedFolder = {});

}  // namespace dualscope
