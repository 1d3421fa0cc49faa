#include "solver/methods/option_text.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "solver/methods/methods.h"
#include "solver/model/limits.h"
#include "solver/support/errors.h"
#include "solver/support/text.h"

namespace dualscope {
namespace {

constexpr std::array<std::string_view, 2> switchNames{"false", "true"};

template <class Value, std::size_t Count>
Value choice(const std::string& key, const std::string& text, const std::array<std::string_view, Count>& names) {
    if (const auto value = valueNamed<Value>(text, names)) return *value;
    throw InputError(fmt::format("--{} must be one of {}, not {}", key, fmt::join(names, ", "), cited(text)));
}

double number(std::string_view key, const std::string& text, double most, bool whole) {
    return Parameter{key, "", "", 0, most, 0, whole}.parse(text);
}

/// "0x2+1,1x4@1" is two patterns: two of item 0 with one of item 1, and four of item 1 from stock 1.
std::vector<Pattern> patternsIn(const std::string& text) {
    const auto index = [&](std::string_view digits) {
        const auto value = parseInteger(trimmed(digits));
        if (!value || *value < 0 || *value > limits::piecesPerRoll)
            throw InputError("--start-patterns takes ITEM[xCOPIES]+…[@STOCK],… with items and stocks from 0, not " +
                             cited(text));
        return static_cast<int>(*value);
    };
    std::vector<Pattern> patterns;
    for (const std::string_view entry : text.empty() ? std::vector<std::string_view>() : split(text, ',')) {
        const auto at = entry.find('@');
        Pattern pattern{at == std::string_view::npos ? 0 : index(entry.substr(at + 1)), {}};
        for (const std::string_view piece : split(entry.substr(0, at), '+')) {
            const auto times = piece.find('x');
            const int item = index(piece.substr(0, times));
            if (copiesOf(pattern.pieces, item) > 0)
                throw InputError("--start-patterns names an item twice in one pattern; write ITEMxCOPIES");
            pattern.pieces.emplace_back(item, times == std::string_view::npos ? 1 : index(piece.substr(times + 1)));
        }
        pattern.pieces = tidied(std::move(pattern.pieces));
        if (!pattern.pieces.empty()) patterns.push_back(std::move(pattern));
    }
    return patterns;
}

std::string patternsText(const std::vector<Pattern>& patterns) {
    std::vector<std::string> entries;
    for (const Pattern& pattern : patterns) {
        std::vector<std::string> pieces;
        for (const auto& [item, copies] : pattern.pieces) pieces.push_back(fmt::format("{}x{}", item, copies));
        entries.push_back(joined(pieces, "+") + (pattern.stock == 0 ? "" : fmt::format("@{}", pattern.stock)));
    }
    return joined(entries, ",");
}

void setParameter(Options& options, const std::string& key, const std::string& text) {
    const Parameter* parameter = methodNamed(options.method).parameter(key);
    for (const MethodInfo& method : methods())
        if (parameter == nullptr) parameter = method.parameter(key);
    if (parameter == nullptr) throw InputError("there is no option " + cited(key));
    options.parameters[key] = parameter->parse(text);
}

void set(Options& options, const std::string& key, const std::string& text) {
    if (key == "dual-cuts")
        options.dualCuts = choice<bool>(key, text, switchNames);
    else if (key == "merge-widths")
        options.mergeWidths = choice<bool>(key, text, switchNames);
    else if (key == "patterns")
        options.bounded = choice<bool>(key, text, patternsNames);
    else if (key == "pricing")
        options.pricing = choice<Pricing>(key, text, pricingNames);
    else if (key == "integer")
        options.integer = choice<IntegerMethod>(key, text, integerNames);
    else if (key == "start")
        options.start = choice<Start>(key, text, startNames);
    else if (key == "tolerance")
        options.tolerance = number(key, text, 0.999, false);
    else if (key == "time-limit")
        options.timeLimit = number(key, text, 1e9, false);
    else if (key == "max-iterations")
        options.maxIterations = static_cast<int>(number(key, text, 2e9, true));
    else if (key == "start-patterns") {
        options.start = Start::Own;
        options.ownStart = patternsIn(text);
    } else if (key != "method")
        setParameter(options, key, text);
}

}  // namespace

Options withWords(Options options, const OptionWords& words) {
    for (const auto& [key, text] : words) {
        if (key != "method" || text == options.method) continue;
        options.method = methodNamed(text).name;
        options.parameters.clear();
    }
    for (const auto& [key, text] : words) set(options, key, text);
    return options;
}

OptionWords wordsOf(const Options& options) {
    const Options standard;
    OptionWords words{{"method", options.method}};
    for (const Parameter& parameter : methodNamed(options.method).parameters)
        words.emplace_back(parameter.key, parameter.text(parameter.valueIn(options)));
    if (options.dualCuts) words.emplace_back("dual-cuts", "true");
    if (options.mergeWidths) words.emplace_back("merge-widths", "true");
    if (options.bounded) words.emplace_back("patterns", "bounded");
    if (options.tolerance != standard.tolerance) words.emplace_back("tolerance", exactNumber(options.tolerance));
    if (options.pricing != standard.pricing) words.emplace_back("pricing", nameOf(options.pricing, pricingNames));
    if (options.integer != standard.integer) words.emplace_back("integer", nameOf(options.integer, integerNames));
    if (options.start == Start::Own)
        words.emplace_back("start-patterns", patternsText(options.ownStart));
    else if (options.start != standard.start)
        words.emplace_back("start", nameOf(options.start, startNames));
    if (options.timeLimit) words.emplace_back("time-limit", exactNumber(*options.timeLimit));
    if (options.maxIterations) words.emplace_back("max-iterations", std::to_string(*options.maxIterations));
    return words;
}

}  // namespace dualscope
