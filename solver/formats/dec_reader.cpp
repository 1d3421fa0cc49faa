#include <fmt/format.h>

#include <map>
#include <optional>

#include "solver/formats/decoding.h"
#include "solver/formats/model_files.h"
#include "solver/model/block_model.h"
#include "solver/support/errors.h"
#include "solver/support/text.h"

namespace dualscope {

std::vector<int> readDec(const std::string& text, const std::string& file, const LinearModel& model) {
    std::map<std::string_view, int> rows;
    for (int r = 0; r < countOf(model.constraints); ++r) rows[model.constraints[r].name] = r;
    std::vector<Line> tokens;
    for (const Line& line : nonBlankLines(text))
        for (const std::string_view word : words(line.text.substr(0, line.text.find('\\'))))
            tokens.push_back({line.number, word});
    if (tokens.empty()) throw InputError(file, 1, "the file is empty; it should start with NBLOCKS");

    std::vector<int> blockOfRow(model.constraints.size(), BlockModel::linkingRow);
    std::vector<int> namedOn(model.constraints.size());
    std::map<std::int64_t, int> blocks;  // by their numbers in the file, which may count from 0 or 1
    std::optional<Line> announcement;
    std::optional<int> section;
    for (std::size_t at = 0; at < tokens.size(); ++at) {
        const Line token = tokens[at];
        const auto fail = [&](const std::string& cause) { throw InputError(file, token.number, cause); };
        const auto number = [&] {
            const auto value = ++at < tokens.size() ? parseInteger(tokens[at].text) : std::nullopt;
            if (!value || *value < 0) fail(std::string(token.text) + " must be followed by a whole number");
            return *value;
        };
        const auto row = rows.find(token.text);
        const std::string keyword = row == rows.end() ? lowerCase(token.text) : "";
        if (keyword == "presolved" || keyword == "consdefaultmaster" || keyword == "incomplete") {
            number();
        } else if (keyword == "nblocks") {
            number();
            announcement = tokens[at];
        } else if (keyword == "block" || keyword == "blockconss") {
            section = blocks.emplace(number(), countOf(blocks)).first->second;
        } else if (keyword == "masterconss" || keyword == "mastercons") {
            section = BlockModel::linkingRow;
        } else if (keyword == "blockvars" || keyword == "mastervars" || keyword == "linkingvars") {
            fail("the section " + cited(token.text) + " is not supported: variables follow the rows that they are in");
        } else if (row == rows.end()) {
            fail("the model has no row named " + cited(token.text));
        } else if (!section) {
            fail("the row " + cited(token.text) + " stands before any BLOCK or MASTERCONSS");
        } else if (namedOn[row->second] > 0) {
            fail(fmt::format("the row {} was already placed on line {}", cited(token.text), namedOn[row->second]));
        } else {
            namedOn[row->second] = token.number;
            blockOfRow[row->second] = *section;
        }
    }
    if (announcement && parseInteger(announcement->text) != countOf(blocks))
        throw InputError(
            file, announcement->number,
            fmt::format("NBLOCKS is {}, but the file has {}", announcement->text, counted(countOf(blocks), "block")));
    return blockOfRow;
}

}  // namespace dualscope
