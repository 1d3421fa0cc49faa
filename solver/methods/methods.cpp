#include "solver/methods/methods.h"

#include <fmt/format.h>

#include <cmath>

#include "solver/support/errors.h"
#include "solver/support/text.h"

namespace dualscope {

// Each is defined in its method's file.
MethodInfo ccgMethod(), mcgMethod(), kBestMethod(), disjointMethod(), neameMethod(), wentgesMethod(), boxstepMethod(),
    duMerleMethod(), bundleMethod(), interiorMethod(), subgradientMethod(), autoMethod();

std::span<const MethodInfo> methods() {
    static const std::vector<MethodInfo> all{ccgMethod(),    mcgMethod(),      kBestMethod(),       disjointMethod(),
                                             neameMethod(),  wentgesMethod(),  boxstepMethod(),     duMerleMethod(),
                                             bundleMethod(), interiorMethod(), subgradientMethod(), autoMethod()};
    return all;
}

double Parameter::valueIn(const Options& options) const {
    const auto found = options.parameters.find(std::string(key));
    return found == options.parameters.end() ? standard : found->second;
}

double Parameter::parse(std::string_view text) const {
    if (allowsAuto && text == "auto") return automatic;
    const auto value = parseDouble(text);
    if (value && *value >= least && *value <= most && (!whole || *value == std::floor(*value))) return *value;
    throw InputError(fmt::format("--{} must be a {}number from {} to {}{}, not {}", key, whole ? "whole " : "", least,
                                 most, allowsAuto ? ", or auto" : "", cited(text)));
}

std::string Parameter::text(double value) const {
    return allowsAuto && value == automatic ? "auto" : exactNumber(value);
}

const Parameter* MethodInfo::parameter(std::string_view key) const {
    for (const Parameter& candidate : parameters)
        if (candidate.key == key) return &candidate;
    return nullptr;
}

const MethodInfo& methodNamed(std::string_view name) {
    std::vector<std::string> names;
    for (const MethodInfo& method : methods()) {
        if (method.name == name) return method;
        names.emplace_back(method.name);
    }
    throw InputError(fmt::format("there is no method {}; choose from {}", cited(name), joined(names, ", ")));
}

Options adjusted(Options options) {
    options.dualCuts = options.dualCuts || methodNamed(options.method).tuned;
    return options;
}

std::string methodLabel(const Options& options) {
    const MethodInfo& method = methodNamed(options.method);
    std::vector<std::string> settings;
    for (const Parameter& parameter : method.parameters)
        settings.push_back(fmt::format("{} = {}", parameter.symbol, parameter.text(parameter.valueIn(options))));
    std::string label(method.title);
    if (!settings.empty()) label += " (" + joined(settings, ", ") + ")";
    return options.dualCuts && !method.tuned ? label + " + dual cuts" : label;
}

}  // namespace dualscope
