#include "solver/formats/lp_tokens.h"

#include <algorithm>
#include <array>
#include <optional>

#include "solver/formats/decoding.h"
#include "solver/support/basics.h"
#include "solver/support/errors.h"
#include "solver/support/text.h"

namespace dualscope::lp {
namespace {

constexpr std::array<std::pair<std::string_view, Kind>, 7> keywords{{
    {"minimize minimise minimum min", Kind::Minimise},
    {"maximize maximise maximum max", Kind::Maximise},
    {"st s.t. st. subject such", Kind::Rows},
    {"bounds bound", Kind::Bounds},
    {"general generals gen integer integers", Kind::General},
    {"binary binaries bin", Kind::Binary},
    {"end", Kind::End},
}};

bool isDigit(char c) { return c >= '0' && c <= '9'; }

/// A keyword opens a line. Before a colon or a relation, the same word is the name of a row or a variable.
std::optional<Kind> takeKeyword(std::string_view& line) {
    const std::string_view word = line.substr(0, line.find_first_of(" \t:"));
    const std::string lower = lowerCase(word);
    std::string_view rest = trimmed(line.substr(word.size()));
    if (lower == "sos" || lower == "semi" || lower == "semis" || lower == "semi-continuous") {
        if (rest.empty()) throw InputError("the section " + cited(word) + " is not supported");
    }
    for (const auto& [spellings, kind] : keywords) {
        const auto list = words(spellings);
        if (std::find(list.begin(), list.end(), lower) == list.end()) continue;
        if (lower == "subject" || lower == "such") {
            const std::string_view second = rest.substr(0, rest.find_first_of(" \t:"));
            if (lowerCase(second) != "to" && lowerCase(second) != "that") return std::nullopt;
            rest = trimmed(rest.substr(second.size()));
        }
        if (rest == ":") rest = {};
        const bool objective = kind == Kind::Minimise || kind == Kind::Maximise;
        if (rest.find_first_of(objective ? ":<>=" : ":<>=+-") == 0 || lowerCase(rest) == "free") return std::nullopt;
        line = rest;
        return kind;
    }
    return std::nullopt;
}

std::size_t numberLength(std::string_view text) {
    std::size_t end = std::min(text.find_first_not_of("0123456789."), text.size());
    if (end < text.size() && (text[end] == 'e' || text[end] == 'E')) {
        const std::size_t digits =
            end + (end + 1 < text.size() && (text[end + 1] == '+' || text[end + 1] == '-') ? 2 : 1);
        if (digits < text.size() && isDigit(text[digits]))
            end = std::min(text.find_first_not_of("0123456789", digits), text.size());
    }
    return end;
}

Token takeToken(std::string_view& line) {
    Token token;
    std::size_t length = 1;
    const char c = line.front();
    if (c == '+' || c == '-') {
        token = {Kind::Sign, {}, c == '+' ? 1.0 : -1.0};
    } else if (c == ':') {
        token.kind = Kind::Colon;
    } else if (c == '<' || c == '>' || c == '=') {
        length = std::min<std::size_t>({line.find_first_not_of("<>="), line.size(), 2});
        const std::string_view relation = line.substr(0, length);
        const bool less = relation.find('<') != std::string_view::npos;
        const bool more = relation.find('>') != std::string_view::npos;
        if (less && more) throw InputError("a row cannot be \"not equal\"");
        token.kind = less ? Kind::AtMost : (more ? Kind::AtLeast : Kind::Equal);
    } else if (c == '[' || c == '^' || c == '*') {
        throw InputError("products and powers are not supported; write a coefficient as in 3 x");
    } else if (isDigit(c) || c == '.') {
        length = numberLength(line);
        const auto value = parseDouble(line.substr(0, length));
        if (!value) throw InputError(cited(line.substr(0, length)) + " is not a number, or is too large");
        token = {Kind::Number, {}, *value};
    } else {
        length = std::min(line.find_first_of(" \t\f\v+-:<>=*^"), line.size());
        const std::string lower = lowerCase(line.substr(0, length));
        token = lower == "inf" || lower == "infinity" ? Token{Kind::Number, {}, infinity} : Token{Kind::Name, {}, 0};
    }
    token.text = line.substr(0, length);
    line = trimmed(line.substr(length));
    return token;
}

}  // namespace

std::vector<Token> tokensOf(const std::string& text, const std::string& file) {
    const std::string plain = withPlainSpaces(text);
    std::vector<Token> tokens;
    int last = 1;
    for (const Line& line : nonBlankLines(plain)) {
        last = line.number;
        std::string_view rest = trimmed(line.text.substr(0, line.text.find('\\')));
        try {
            const std::string whole(rest);
            if (const auto keyword = takeKeyword(rest)) tokens.push_back({*keyword, whole, 0, last});
            if (!tokens.empty() && tokens.back().kind == Kind::End) break;
            while (!rest.empty()) {
                tokens.push_back(takeToken(rest));
                tokens.back().line = last;
            }
        } catch (const InputError& error) {
            throw InputError(file, last, error.what());
        }
    }
    tokens.push_back({Kind::EndOfFile, {}, 0, last});
    return tokens;
}

}  // namespace dualscope::lp
