#pragma once

#include <string>
#include <vector>

namespace dualscope::lp {

enum class Kind {
    Number,
    Name,
    Sign,
    Colon,
    AtMost,
    AtLeast,
    Equal,
    Minimise,
    Maximise,
    Rows,
    Bounds,
    General,
    Binary,
    End,
    EndOfFile
};

struct Token {
    Kind kind = Kind::EndOfFile;
    std::string text;
    double value = 0;  ///< of a number, or ±1 for a sign
    int line = 0;

    bool isRelation() const { return kind == Kind::AtMost || kind == Kind::AtLeast || kind == Kind::Equal; }
    bool endsSection() const { return kind >= Kind::Minimise; }
};

/// The last token is EndOfFile. Throws InputError.
std::vector<Token> tokensOf(const std::string& text, const std::string& file);

}  // namespace dualscope::lp
