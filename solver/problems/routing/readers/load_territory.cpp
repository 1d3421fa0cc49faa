#include "solver/problems/routing/readers/load_territory.h"

#include "solver/problems/routing/readers/cvrplib.h"
#include "solver/problems/routing/readers/solomon.h"
#include "solver/problems/routing/routing_options.h"

namespace dualscope {

bool isRoutingFile(const Source& source) { return looksLikeCvrplib(source.head()) || looksLikeSolomon(source.head()); }

Loaded readRoutingFile(const Source& source, const LoadSettings& settings) {
    const auto read = looksLikeCvrplib(source.head()) ? readCvrplib : readSolomon;
    StatedTerritory stated = read(source.text(), source.path());
    Loaded loaded = loadTerritory(stemOf(source.path()), std::move(stated.territory), source.path(), settings);
    loaded.notes = std::move(stated.notes);
    return loaded;
}

}  // namespace dualscope
