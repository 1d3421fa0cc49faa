#include "solver/problems/cutting/readers/problem_json.h"

#include <fmt/format.h>

#include <fmt/ranges.h>
#include <nlohmann/json.hpp>

#include "solver/run/option_text.h"
#include "solver/support/errors.h"
#include "solver/support/text.h"

namespace dualscope {
namespace {

using Json = nlohmann::ordered_json;

constexpr int currentVersion = 1;
constexpr const char* formatName = "dualscope-problem";

/// An object in the file, which can say where it is.
class Place {
public:
    Place(const Json& json, std::string path, std::initializer_list<std::string_view> keys)
        : json_(json), path_(std::move(path)) {
        if (!json.is_object()) throw InputError(path_ + " must be an object in braces");
        for (const auto& entry : json.items())
            if (std::find(keys.begin(), keys.end(), entry.key()) == keys.end())
                throw InputError(fmt::format("{} has the unknown key {}; the keys are {}", path_, cited(entry.key()),
                                             fmt::join(keys, ", ")));
    }

    bool has(const char* key) const { return json_.contains(key) && !json_[key].is_null(); }

    std::string text(const char* key) const {
        if (!has(key)) return {};
        if (json_[key].is_structured()) fail(key, "must be a single value");
        return json_[key].is_string() ? json_[key].get<std::string>() : json_[key].dump();
    }

    Rational number(const char* key, std::optional<Rational> standard = std::nullopt) const {
        if (!has(key) && !standard) fail(key, "is missing");
        const std::string written = text(key);
        try {
            return has(key) ? Rational::parse(written) : *standard;
        } catch (const InputError& error) {
            fail(key, std::string("is wrong: ") + error.what());
        }
    }

    std::int64_t whole(const char* key, std::optional<Rational> standard = std::nullopt) const {
        const Rational value = number(key, standard);
        if (!value.isWhole() || value.numerator() < 0) fail(key, "must be a whole number, and not negative");
        return value.numerator();
    }

    const Json& list(const char* key) const {
        if (!has(key) || !json_[key].is_array()) fail(key, "must be a list in brackets");
        return json_[key];
    }

private:
    [[noreturn]] void fail(const char* key, const std::string& cause) const {
        throw InputError(fmt::format("\"{}\" of {} {}", key, path_, cause));
    }

    const Json& json_;
    std::string path_;
};

ProblemFile problemIn(const Json& json) {
    if (!json.is_object() || !json.contains("format") || json["format"] != formatName)
        throw InputError(fmt::format("this JSON is no DualScope problem: it lacks \"format\": \"{}\"", formatName));
    const Json written = json.value("version", Json());
    const double version = parseDouble(written.is_string() ? written.get<std::string>() : written.dump()).value_or(0);
    if (version < 1) throw InputError("\"version\" is missing or wrong");
    if (version > currentVersion)
        throw InputError(fmt::format("a newer DualScope wrote this file (format version {}; this one reads up to {})",
                                     version, currentVersion));
    const Place top(json, "the problem",
                    {"format", "version", "name", "unit", "items", "stocks", "kerf", "trim", "max_pieces",
                     "bin_packing", "options"});
    ProblemFile problem;
    problem.name = top.text("name");
    Order& order = problem.order;
    order.unit = top.text("unit");
    order.kerf = top.number("kerf", 0);
    order.trim = top.number("trim", 0);
    order.maxPieces = static_cast<int>(std::min<std::int64_t>(top.whole("max_pieces", 0), 1'000'000'000));
    order.binPacking = top.text("bin_packing") == "true";
    for (const Json& entry : top.list("items")) {
        const Place item(entry, fmt::format("item {}", order.items.size() + 1), {"name", "width", "demand"});
        order.items.push_back({item.text("name"), item.number("width"), item.whole("demand")});
    }
    for (const Json& entry : top.list("stocks")) {
        const Place stock(entry, fmt::format("stock {}", order.stocks.size() + 1), {"length", "cost", "count"});
        const Rational length = stock.number("length");
        if (stock.has("cost") != !top.list("stocks").front().value("cost", Json()).is_null())
            throw InputError(
                fmt::format("stocks 1 and {}: give every stock a \"cost\", or none", order.stocks.size() + 1));
        order.stocks.push_back({length, stock.number("cost", top.list("stocks").size() > 1 ? length : 1),
                                stock.has("count") ? std::optional(stock.whole("count")) : std::nullopt});
    }
    if (!top.has("options")) return problem;
    if (!json["options"].is_object()) throw InputError("\"options\" must be an object in braces");
    OptionWords words;
    for (const auto& entry : json["options"].items())
        words.emplace_back(entry.key(),
                           entry.value().is_string() ? entry.value().get<std::string>() : entry.value().dump());
    problem.options = withWords({}, words);
    return problem;
}

std::string quotedText(const std::string& text) {
    return Json(text).dump(-1, ' ', false, Json::error_handler_t::replace);
}

/// A JSON number where any reader keeps it exact, and text for the likes of 1/3.
std::string exact(Rational value) {
    const std::string text = value.toString();
    return text.size() <= 15 && text.find('/') == std::string::npos ? text : quotedText(text);
}

}  // namespace

ProblemFile readProblemJson(const std::string& text, const std::string& file) {
    try {
        return problemIn(Json::parse(text, [](int depth, Json::parse_event_t, Json&) {
            if (depth > 8) throw InputError("the JSON is nested too deeply to be a problem");
            return true;
        }));
    } catch (const Json::parse_error& error) {
        const auto end = text.begin() + static_cast<std::ptrdiff_t>(std::min(error.byte, text.size()));
        const std::string_view cause = error.what();
        throw InputError(file, 1 + static_cast<int>(std::count(text.begin(), end, '\n')),
                         "this is not valid JSON" + std::string(cause.substr(cause.find(": "))));
    } catch (const Json::exception& error) {
        throw InputError(file, 0, std::string("this is not valid JSON: ") + error.what());
    } catch (const InputError& error) {
        throw InputError(file, 0, error.what());
    }
}

// Laid out by hand, to have one item on each line.
std::string problemJson(const ProblemFile& problem) {
    const Order& order = problem.order;
    std::vector<std::string> items, stocks, options;
    for (const Item& item : order.items)
        items.push_back(fmt::format(R"(    {{"name": {}, "width": {}, "demand": {}}})", quotedText(item.name),
                                    exact(item.width), item.demand));
    for (const Stock& stock : order.stocks)
        stocks.push_back(fmt::format(R"(    {{"length": {}, "cost": {}, "count": {}}})", exact(stock.length),
                                     exact(stock.cost), stock.count ? std::to_string(*stock.count) : "null"));
    for (const auto& [key, text] : wordsOf(problem.options))
        options.push_back(quotedText(key) + ": " + (text == "true" || parseDouble(text) ? text : quotedText(text)));
    return fmt::format(
        "{{\n  \"format\": \"{}\",\n  \"version\": {},\n  \"name\": {},\n  \"unit\": {},\n  \"items\": [\n{}\n  ],\n  "
        "\"stocks\": [\n{}\n  ],\n"
        "  \"kerf\": {},\n  \"trim\": {},\n  \"max_pieces\": {},\n  \"bin_packing\": {},\n  \"options\": {{{}}}\n}}\n",
        formatName, currentVersion, quotedText(problem.name), quotedText(order.unit), joined(items, ",\n"),
        joined(stocks, ",\n"), exact(order.kerf), exact(order.trim),
        order.maxPieces > 0 ? std::to_string(order.maxPieces) : "null", order.binPacking, joined(options, ", "));
}

}  // namespace dualscope
