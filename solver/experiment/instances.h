#pragma once

#include <optional>
#include <string>
#include <vector>

#include "solver/files/dump.h"

namespace dualscope {

struct Instance {
    std::string path;  ///< absolute, or example:NAME
    std::string set;   ///< the name of its folder
    std::string name;
    KnownBounds known;
    std::optional<double> tolerance;
    int place = 0;  ///< in a file of several instances, from 1; otherwise 0
};

/// Each path is a file, a folder with all below it, or a list file with lines "name upper lower tolerance".
/// A file of several instances is a set of its own, and gives all of them, or the one that `choice` names.
/// What lies in `skippedFolder`, or in the folder of another experiment, is left out. Throws InputError.
std::vector<Instance> findInstances(const std::vector<std::string>& paths, const std::string& skippedFolder = {},
                                    const std::string& choice = {});

}  // namespace dualscope
