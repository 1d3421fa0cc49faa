#include "solver/formats/load.h"

#include <fmt/format.h>

#include <algorithm>

#include "solver/formats/bpplib.h"
#include "solver/formats/course_files.h"
#include "solver/formats/decoding.h"
#include "solver/formats/examples.h"
#include "solver/formats/file_kind.h"
#include "solver/formats/foreign_formats.h"
#include "solver/formats/gzip.h"
#include "solver/formats/load_model.h"
#include "solver/formats/problem_json.h"
#include "solver/model/generators.h"
#include "solver/support/embedded.h"
#include "solver/support/files.h"
#include "solver/support/text.h"

namespace dualscope {
namespace {

Sheet sheetOf(const DecodedText& decoded, const std::string& path) {
    Sheet sheet = readDelimited(decoded.text, path);
    if (!decoded.guessedEncoding.empty())
        sheet.notes.push_back("the text is read as " + decoded.guessedEncoding + "; --encoding chooses another");
    return sheet;
}

/// Runs `build`, and puts the file's name before any message of its.
template <class Build>
SharedProblem checked(const std::string& name, const std::string& path, Build build) {
    try {
        return std::make_shared<const Problem>(name, build());
    } catch (const InputError& error) {
        throw InputError(path, 0, error.what());
    }
}

Loaded loadOrder(ProblemFile file, const std::string& path, const LoadSettings& settings) {
    if (!settings.dec.empty())
        throw InputError(path, 0, "--dec applies to LP and MPS models only, not to a cutting problem");
    Order& order = file.order;
    if (!settings.stocks.empty()) order.stocks = settings.stocks;
    order.kerf = settings.kerf.value_or(order.kerf);
    order.trim = settings.trim.value_or(order.trim);
    order.maxPieces = settings.maxPieces.value_or(order.maxPieces);
    Loaded loaded;
    loaded.problem =
        checked(file.name.empty() ? stemOf(path) : file.name, path, [&] { return CuttingProblem(std::move(order)); });
    loaded.options = std::move(file.options);
    return loaded;
}

Loaded loadSheet(const Sheet& sheet, const LoadSettings& settings) {
    ImportedOrder imported = importOrder(sheet, settings.import, settings.longestStock());
    ProblemFile file;
    file.order.items = std::move(imported.items);
    file.order.stocks = std::move(imported.stocks);
    file.order.unit = imported.unit;
    Loaded loaded = loadOrder(std::move(file), sheet.file, settings);
    loaded.notes = std::move(imported.notes);
    return loaded;
}

Loaded loadInstance(const std::string& text, const std::string& path, const LoadSettings& settings) {
    const std::string plain = withPlainSpaces(text);
    const PieceLines reader(path, settings.stocks.empty());
    std::optional<CourseOrder> read = readModellingData(plain, reader);
    if (!read) read = readCollection(plain, settings.instance, reader);
    if (!read) read = readNumberLayout(plain, extensionOf(path) == ".vbp", reader);
    if (!read) return loadOrder({"", readBpplib(plain, path, reader.ownStock()), {}}, path, settings);
    Loaded loaded = loadOrder({read->name, std::move(read->order), {}}, path, settings);
    loaded.notes = std::move(read->notes);
    loaded.instances = std::move(read->instances);
    return loaded;
}

Loaded loadUnpacked(std::string_view bytes, const std::string& path, const LoadSettings& settings) {
    if (isRunFile(bytes) || extensionOf(path) == ".dualscope") {
        if (settings.changesOrder() || !settings.dec.empty())
            throw InputError(path, 0, "the problem of a saved run cannot be changed by options");
        Document document = readRunFile(bytes, path);
        const Run& run = document.runs.front().run;
        return {run.problem, run.options, {}, document, false, {}};
    }
    refuseForeignBytes(bytes, extensionOf(path), path);
    if (isWorkbook(bytes)) return loadSheet(readWorkbook(bytes, path, settings.import.sheet), settings);
    const DecodedText decoded = decode(bytes, path, settings.import.encoding);
    switch (kindOf(decoded.text, path)) {
        case FileKind::Table: return loadSheet(sheetOf(decoded, path), settings);
        case FileKind::Json: return loadOrder(readProblemJson(decoded.text, path), path, settings);
        case FileKind::Model: return loadModel(decoded.text, path, settings);
        case FileKind::Instance: break;
    }
    return loadInstance(decoded.text, path, settings);
}

Loaded loadExample(std::string_view name, const LoadSettings& settings) {
    std::vector<std::string> names;
    for (const Example& example : examples()) {
        names.emplace_back(example.name);
        if (example.name != name) continue;
        if (example.items > 0)
            return loadOrder({std::string(name), generate(example.source, example.items, 1), {}}, names.back(),
                             settings);
        const std::string path = "instances/" + std::string(example.source);
        if (!path.ends_with(".lp")) return loadBytes(embeddedFile(path), path, settings);
        return loadModel(std::string(embeddedFile(path)), path, settings, embeddedFile(replaced(path, ".lp", ".dec")));
    }
    throw InputError(fmt::format("there is no example {}; choose from {}", cited(name), joined(names, ", ")));
}

}  // namespace

std::optional<double> LoadSettings::longestStock() const {
    std::optional<double> longest;
    for (const Stock& stock : stocks) longest = std::max(longest.value_or(0), stock.length.toDouble());
    return longest;
}

Loaded loadBytes(std::string_view bytes, const std::string& path, const LoadSettings& settings) {
    Loaded loaded = isGzip(bytes) ? loadUnpacked(gunzipped(bytes, path, mostBytesOf(path)), path, settings)
                                  : loadUnpacked(bytes, path, settings);
    const bool chosen = settings.instance.empty() || settings.instance == "1" || !loaded.instances.empty();
    if (!chosen)
        throw InputError(path, 0, "there is no instance " + cited(settings.instance) + "; the file has only one");
    return loaded;
}

Loaded load(const std::string& path, const LoadSettings& settings) {
    if (path.starts_with(examplePrefix))
        return loadExample(std::string_view(path).substr(examplePrefix.size()), settings);
    return loadBytes(readFile(path, mostBytesOf(path)), path, settings);
}

std::string notesText(const std::vector<std::string>& notes) {
    constexpr int mostShown = 8;
    std::vector<std::string> sentences(notes.begin(), notes.begin() + std::min(countOf(notes), mostShown));
    for (std::string& text : sentences) {
        text[0] = static_cast<char>(std::toupper(static_cast<unsigned char>(text[0])));
        text += '.';
    }
    if (countOf(notes) > mostShown)
        sentences.push_back(fmt::format("There are {} more such notes.", countOf(notes) - mostShown));
    return joined(sentences, " ");
}

std::optional<Sheet> sheetIn(const std::string& path, const ImportChoices& choices) {
    if (path.starts_with(examplePrefix) || extensionOf(path) == ".dualscope") return std::nullopt;
    const std::string bytes = bytesOf(path);
    if (isRunFile(bytes)) return std::nullopt;
    refuseForeignBytes(bytes, extensionOf(path), path);
    if (isWorkbook(bytes)) return readWorkbook(bytes, path, choices.sheet);
    const DecodedText decoded = decode(bytes, path, choices.encoding);
    if (kindOf(decoded.text, path) != FileKind::Table) return std::nullopt;
    return sheetOf(decoded, path);
}

}  // namespace dualscope
