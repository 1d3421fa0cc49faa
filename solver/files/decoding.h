#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace dualscope {

struct DecodedText {
    std::string text;             ///< UTF-8, with "\n" line ends and no byte-order mark
    std::string guessedEncoding;  ///< set only when the bytes did not settle it
};

/// Reads text however it was saved. `encoding` may be empty. Throws InputError for a file that is not text.
DecodedText decode(std::string_view bytes, const std::string& file, const std::string& encoding = {});

bool isUtf8(std::string_view bytes);

/// Turns no-break and other unusual spaces into plain ones, and drops invisible ones.
std::string withPlainSpaces(std::string text);

struct Line {
    int number = 0;
    std::string_view text;  ///< trimmed
};

std::vector<Line> nonBlankLines(std::string_view text);

}  // namespace dualscope
