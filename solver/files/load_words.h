#pragma once

#include "solver/files/load.h"
#include "solver/run/option_text.h"

namespace dualscope {

/// Options as they were typed: those about the problem, and those about the run.
struct Request {
    LoadSettings settings;
    OptionWords options;
};

/// Sorts the words into the two kinds and reads the first. Throws InputError.
Request requestOf(const OptionWords& words);

/// Loads the file, and lays the words over its options. Throws InputError.
Loaded loadWith(const std::string& path, const OptionWords& words);

/// Throws InputError if the words would change a saved run or a log. `cause` follows "a saved run is".
void refuseOptionsForRecord(const Loaded& loaded, const std::string& path, const OptionWords& words,
                            const std::string& cause);

/// A run with nothing solved yet; of a problem that cannot be solved, such as a log's, the run that its file holds.
inline Run firstRunOf(const Loaded& loaded) {
    const bool isRecord = loaded.saved && loaded.problem->as<Solvable>() == nullptr;
    return isRecord ? loaded.saved->runs.front().run : Run(loaded.problem, loaded.options);
}

}  // namespace dualscope
