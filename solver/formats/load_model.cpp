#include "solver/formats/load_model.h"

#include <fmt/format.h>

#include <filesystem>

#include "solver/formats/decoding.h"
#include "solver/formats/model_files.h"
#include "solver/model/block_finder.h"
#include "solver/model/limits.h"
#include "solver/support/errors.h"
#include "solver/support/files.h"
#include "solver/support/text.h"

namespace dualscope {
namespace {

std::filesystem::path withoutGzipEnding(const std::string& path) {
    return lowerCase(path).ends_with(".gz") ? path.substr(0, path.size() - 3) : path;
}

std::string modelEndingOf(const std::string& path) { return lowerCase(withoutGzipEnding(path).extension().string()); }

bool startsLikeLp(std::string_view head) {
    const std::string first = lowerCase(trimmed(head).substr(0, 6));
    return first.starts_with('\\') || first == "minimi" || first == "maximi";
}

std::string describeGuess(const Problem& problem) {
    std::vector<std::string> names;
    for (int r = 0; r < problem.mainRowCount() && r <= 8; ++r) names.push_back(r < 8 ? problem.rowLabel(r) : "…");
    return fmt::format("there is no .dec file, so the blocks are a guess: {}, linked by {} ({}); --dec gives others",
                       counted(countOf(problem.blocks()->blocks()), "block"), counted(problem.mainRowCount(), "row"),
                       joined(names, ", "));
}

}  // namespace

bool hasModelEnding(const std::string& path) { return modelEndingOf(path) == ".lp" || modelEndingOf(path) == ".mps"; }

bool startsLikeModel(std::string_view head) {
    return startsLikeLp(head) ||
           (head.find("\nROWS") != std::string::npos && head.find("\nCOLUMNS") != std::string::npos);
}

Loaded loadModel(const std::string& text, const std::string& path, const LoadSettings& settings,
                 std::string_view builtInDec) {
    const bool isLp = hasModelEnding(path) ? modelEndingOf(path) == ".lp" : startsLikeLp(text);
    LinearModel model = isLp ? readLp(text, path) : readMps(text, path);
    if (settings.changesOrder())
        throw InputError(
            path, 0, "--stock, --kerf, --trim and --max-pieces apply to cutting problems only, not to a general model");
    std::string dec = settings.dec;
    std::error_code ignored;
    const std::filesystem::path plain = withoutGzipEnding(path);
    for (const std::string& beside :
         {std::filesystem::path(plain).replace_extension(".dec").string(), plain.string() + ".dec"})
        if (dec.empty() && builtInDec.empty() && std::filesystem::exists(beside, ignored)) dec = beside;
    Loaded loaded;
    loaded.blocksGuessed = dec.empty() && builtInDec.empty();
    std::vector<int> blockOfRow =
        loaded.blocksGuessed
            ? blocksWithout(model, guessLinkingRows(model))
            : readDec(dec.empty() ? std::string(builtInDec) : decode(readFile(dec, limits::inputBytes), dec).text, dec,
                      model);
    try {
        loaded.problem =
            std::make_shared<const Problem>(plain.stem().string(), BlockModel(std::move(model), std::move(blockOfRow)));
    } catch (const InputError& error) {
        throw InputError(dec.empty() ? path : path + " with " + dec, 0, error.what());
    }
    loaded.options.integer = IntegerMethod::Mip;
    if (loaded.blocksGuessed) loaded.notes.push_back(describeGuess(*loaded.problem));
    return loaded;
}

}  // namespace dualscope
