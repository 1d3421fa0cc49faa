#include "solver/problems/routing/readers/load_territory.h"

#include <fmt/format.h>
#include <algorithm>
#include "solver/problems/routing/readers/customer_table.h"
#include "solver/problems/routing/readers/cvrplib.h"
#include "solver/problems/routing/readers/routing_json.h"
#include "solver/problems/routing/readers/solomon.h"
#include "solver/problems/routing/routing_options.h"
#include "solver/support/text.h"

namespace dualscope {

namespace {

bool isCustomerTable(const Source& source) {
    // A model's variables may well be called x, y and demand.
    if (source.extension() == ".lp" || source.extension() == ".mps" || trimmed(source.head()).starts_with('{'))
        return false;
    try {
        if (source.isWorkbook()) return holdsCustomers(readWorkbook(source.bytes(), source.path(), ""));
        return holdsCustomers(readDelimited(source.head(), source.path()));
    } catch (const InputError&) {
        return false;  // the reader of orders meets the same fault, and reports it
    }
}

CustomerChoices customerChoicesIn(const LoadSettings& settings) {
    CustomerChoices choices;
    if (const std::string mark = settings.valueOf("decimal"); !mark.empty())
        choices.decimalMark = mark == "comma" ? ',' : '.';
    if (const std::string hidden = settings.valueOf("hidden"); !hidden.empty()) choices.keepHidden = hidden == "keep";
    return choices;
}

StatedTerritory statedIn(const Source& source, const LoadSettings& settings) {
    if (looksLikeRoutingJson(source.text())) return readRoutingJson(source.text(), source.path());
    if (looksLikeCvrplib(source.head())) return readCvrplib(withPlainSpaces(source.text()), source.path());
    if (looksLikeSolomon(source.head())) return readSolomon(withPlainSpaces(source.text()), source.path());
    const Sheet sheet =
        source.isWorkbook() ? readWorkbook(source.bytes(), source.path(), settings.sheet) : source.delimited();
    return readCustomers(sheet, customerChoicesIn(settings));
}

void requireCapacity(const Territory& territory, const std::string& file) {
    double largest = 0, total = 0;
    for (const Site& site : territory.sites) {
        largest = std::max(largest, site.demand);
        total += site.demand;
    }
    if (territory.capacity == infinity && total > 0) throw MissingCapacity(file, largest, total);
}

}  // namespace

MissingCapacity::MissingCapacity(const std::string& file, double largest, double total)
    : InputError(file, 0,
                 fmt::format("the vehicles' capacity is not given; add --capacity Q, or --capacity unlimited. The "
                             "demands are up to {}, and {} in all",
                             shortNumber(largest), shortNumber(total))),
      largest_(largest),
      total_(total) {}

bool isRoutingFile(const Source& source) {
    return looksLikeRoutingJson(source.text()) || looksLikeCvrplib(source.head()) || looksLikeSolomon(source.head()) ||
           isCustomerTable(source);
}

Loaded readRoutingFile(const Source& source, const LoadSettings& settings) {
    StatedTerritory stated = statedIn(source, settings);
    if (!stated.options && settings.valueOf("capacity").empty()) requireCapacity(stated.territory, source.path());
    Loaded loaded = loadTerritory(stated.name.empty() ? stemOf(source.path()) : stated.name,
                                  std::move(stated.territory), source.path(), settings);
    loaded.options = stated.options.value_or(loaded.options);
    loaded.notes = std::move(stated.notes);
    return loaded;
}

std::optional<std::vector<std::string>> territoriesIn(const std::string& text) {
    if (looksLikeCvrplib(text) || looksLikeSolomon(text)) return std::vector<std::string>();
    return std::nullopt;
}

}  // namespace dualscope
