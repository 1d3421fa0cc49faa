#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace dualscope {

struct Term {
    std::string name;
    std::vector<std::string> forms;  ///< in lower case
    std::string meaning;
};

/// The terms of resources/lessons/glossary.txt, in its order.
const std::vector<Term>& glossary();

/// Where a text uses a term, in bytes.
struct Mention {
    std::size_t start = 0;
    std::size_t length = 0;
    int term = 0;
};

/// The first mention of each term, in the text's order. Whole words count, plurals too, and the longest form wins.
std::vector<Mention> mentionsIn(std::string_view text);

}  // namespace dualscope
