#include "solver/formats/load_words.h"

#include "solver/formats/measure.h"
#include "solver/methods/methods.h"
#include "solver/support/text.h"

namespace dualscope {
namespace {

Rational lengthIn(const std::string& text) {
    const Rational length = Rational::parse(text);
    if (length < 0) throw InputError("it must not be negative");
    return length;
}

/// Returns whether the word is about the problem.
bool setProblemWord(LoadSettings& settings, const std::string& key, const std::string& text) {
    if (key == "kerf") {
        settings.kerf = lengthIn(text);
    } else if (key == "trim") {
        settings.trim = lengthIn(text);
    } else if (key == "max-pieces") {
        const auto count = parseInteger(text);
        if (!count || *count < 1 || *count > 1'000'000'000)
            throw InputError(cited(text) + " is not a whole number from 1 up");
        settings.maxPieces = static_cast<int>(*count);
    } else if (key == "decimal") {
        if (text != "point" && text != "comma") throw InputError("it must be point or comma");
        settings.import.decimalMark = text == "point" ? '.' : ',';
    } else if (key == "unit") {
        settings.import.unit = unitNamed(lowerCase(text));
        if (!millimetresIn(settings.import.unit)) throw InputError("it must be mm, cm, m, in or ft");
    } else if (key == "fields") {
        for (const std::string_view name : split(text, ',')) {
            const auto field = valueNamed<Field>(trimmed(name), fieldNames);
            if (!field) throw InputError(cited(name) + " is none of name, length, quantity and skip");
            settings.import.fields.push_back(*field);
        }
    } else if (key == "hidden") {
        if (text != "keep" && text != "skip") throw InputError("it must be keep or skip");
        settings.import.keepHidden = text == "keep";
    } else if (key == "material") {
        settings.import.material = text;
    } else if (key == "encoding") {
        settings.import.encoding = text;
    } else if (key == "sheet") {
        settings.import.sheet = text;
    } else if (key == "instance") {
        settings.instance = text;
    } else if (key == "dec") {
        settings.dec = text;
    } else {
        return false;
    }
    return true;
}

}  // namespace

Request requestOf(const OptionWords& words) {
    Request request;
    std::vector<std::string> stocks;
    for (const auto& [key, text] : words) {
        try {
            if (key == "stock")
                stocks.push_back(text);
            else if (!setProblemWord(request.settings, key, text))
                request.options.emplace_back(key, text);
        } catch (const InputError& error) {
            throw InputError("--" + key + ": " + error.what());
        }
    }
    request.settings.stocks = parseStocks(stocks);
    return request;
}

Loaded loadWith(const std::string& path, const OptionWords& words) {
    const Request request = requestOf(words);
    Loaded loaded = load(path, request.settings);
    loaded.options = withWords(std::move(loaded.options), request.options);
    checkOptions(*loaded.problem, loaded.options);
    const MethodInfo& chosen = methodNamed(loaded.options.method);
    std::erase_if(loaded.options.parameters, [&](const auto& entry) {
        if (chosen.parameter(entry.first) == nullptr)
            loaded.notes.push_back("--" + entry.first + " does not apply to --method " + loaded.options.method);
        return chosen.parameter(entry.first) == nullptr;
    });
    return loaded;
}

}  // namespace dualscope
