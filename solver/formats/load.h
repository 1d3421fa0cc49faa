#pragma once

#include <optional>
#include <string>
#include <vector>

#include "solver/formats/order_import.h"
#include "solver/formats/run_file.h"

namespace dualscope {

/// What the command line says of the problem. It overrides the file.
struct LoadSettings {
    std::vector<Stock> stocks;
    std::optional<Rational> kerf;
    std::optional<Rational> trim;
    std::optional<int> maxPieces;
    std::string dec;
    std::string instance;  ///< of a file with several: its number from 1, or its name
    ImportChoices import;

    bool changesOrder() const { return !stocks.empty() || kerf || trim || maxPieces; }
    std::optional<double> longestStock() const;
};

struct Loaded {
    SharedProblem problem;
    Options options;                 ///< the file's, or the defaults for its kind of problem
    std::vector<std::string> notes;  ///< what was skipped, assumed or guessed
    std::optional<Document> saved;   ///< of a .dualscope file
    bool blocksGuessed = false;
    std::vector<std::string> instances;  ///< the names in a file that names its instances
};

/// Reads any of the formats, gzipped or not, told apart by content, or "example:NAME". Throws InputError.
Loaded load(const std::string& path, const LoadSettings& settings = {});
Loaded loadBytes(std::string_view bytes, const std::string& path, const LoadSettings& settings = {});

/// The first few notes, as sentences in one paragraph.
std::string notesText(const std::vector<std::string>& notes);

/// The cells, if the file is a table of orders.
std::optional<Sheet> sheetIn(const std::string& path, const ImportChoices& choices);

}  // namespace dualscope
