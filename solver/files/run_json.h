#pragma once

#include <ostream>
#include <string>
#include <vector>

#include "solver/analysis/why.h"
#include "solver/run/run.h"

namespace dualscope {

struct JsonExtras {
    bool trace = false;
    bool explain = false;
    std::vector<std::string> notes;
};

/// The object of `solve --json`, as docs/cli.md describes it. A trace is written an iteration at a time.
void writeRunJson(std::ostream& out, const Run& run, const JsonExtras& extras);

/// The object of `why --json`.
void writeWhyJson(std::ostream& out, const Run& run, const Why& why);

}  // namespace dualscope
