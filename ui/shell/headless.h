#pragma once

#include <QSize>
#include <QString>
#include <cstdint>

#include "figures/figure_style.h"
#include "solver/run/option_text.h"

namespace dualscope {

/// What `dualscope --export` was asked for.
struct ExportRequest {
    std::string file;
    OptionWords words;
    std::string out;
    std::string view = "convergence";
    std::optional<int> iteration;
    std::optional<int> from, to;
    std::string phase = "update";
    std::string per = "phase";
    std::string size;
    std::string theme = "light";
    std::string heat = "value";
    std::string point;  ///< for the window: a view to point at
    std::vector<std::string> compare;
    std::vector<std::string> panes;  ///< for slides: up to four views
    std::vector<int> pair;
    std::optional<int> step;  ///< from 1
    StyleWords style;
    int copies = 30;  ///< of a worksheet
    std::uint64_t seed = 1;
    bool seconds = false;
    bool falseBound = false;
};

/// The names that --view takes.
std::vector<std::string> exportableViews();

/// Solves if need be, and writes the file. Returns false if the problem is infeasible or unbounded.
/// Throws InputError and WriteError.
bool exportWithoutWindow(const ExportRequest& request);

}  // namespace dualscope
