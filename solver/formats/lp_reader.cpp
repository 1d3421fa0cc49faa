#include <algorithm>
#include <cmath>
#include <map>
#include <set>

#include "solver/formats/lp_tokens.h"
#include "solver/formats/model_files.h"
#include "solver/support/errors.h"
#include "solver/support/text.h"

namespace dualscope {
namespace {

using lp::Kind;
using lp::Token;

struct Sum {
    Sparse terms;
    double constant = 0;
};

/// Applies "something RELATION value" to the range of that something.
void restrict(Range& range, Kind relation, double value) {
    if (relation != Kind::AtMost) range.lower = openIfHuge(value);
    if (relation != Kind::AtLeast) range.upper = openIfHuge(value);
}

Kind mirrored(Kind relation) {
    return relation == Kind::AtMost ? Kind::AtLeast : (relation == Kind::AtLeast ? Kind::AtMost : relation);
}

class LpReader {
public:
    LpReader(const std::string& text, const std::string& file) : file_(file), tokens_(lp::tokensOf(text, file)) {}

    LinearModel read() {
        if (peek().kind != Kind::Minimise && peek().kind != Kind::Maximise) expected("Minimize or Maximize");
        model_.maximise = next().kind == Kind::Maximise;
        label();
        const Sum objective = sum();
        for (const Entry& term : objective.terms) model_.variables[term.index].cost = term.value;
        model_.constant = objective.constant;
        if (!peek().endsSection()) expected("+, − or Subject To");
        while (peek().kind != Kind::End) {
            if (peek().kind < Kind::Rows || peek().kind == Kind::EndOfFile) expected("a section or End");
            const Kind section = next().kind;
            while (!peek().endsSection()) {
                if (section == Kind::Rows)
                    row();
                else if (section == Kind::Bounds)
                    bound();
                else
                    integer(section == Kind::Binary);
            }
        }
        return std::move(model_);
    }

private:
    const Token& peek(std::size_t ahead = 0) const { return tokens_[std::min(at_ + ahead, tokens_.size() - 1)]; }
    const Token& next() { return tokens_[at_++]; }
    [[noreturn]] void fail(const std::string& cause) const { throw InputError(file_, peek().line, cause); }
    [[noreturn]] void expected(const std::string& what) const {
        fail("expected " + what +
             (peek().kind == Kind::EndOfFile ? ", but the file ends" : ", but found " + cited(peek().text)));
    }

    int variable() {
        if (peek().kind != Kind::Name) expected("a variable");
        const auto [entry, isNew] = indices_.emplace(next().text, countOf(model_.variables));
        if (isNew) model_.variables.push_back({entry->first, 0, {}, false});
        return entry->second;
    }

    std::string label() {
        if (peek(1).kind != Kind::Colon || (peek().kind != Kind::Name && peek().kind != Kind::Number)) return {};
        at_ += 2;
        return tokens_[at_ - 2].text;
    }

    double sign() {
        double product = 1;
        while (peek().kind == Kind::Sign) product *= next().value;
        return product;
    }

    double number() {
        const double factor = sign();
        if (peek().kind != Kind::Number) expected("a number");
        return factor * next().value;
    }

    Kind relation() {
        if (!peek().isRelation()) expected("+, −, <=, >= or =");
        return next().kind;
    }

    Sum sum() {
        Sum result;
        for (bool first = true;
             peek().kind == Kind::Sign || (first && (peek().kind == Kind::Number || peek().kind == Kind::Name));
             first = false) {
            double factor = sign();
            const bool hasNumber = peek().kind == Kind::Number;
            if (hasNumber && std::isinf(peek().value)) fail("a coefficient cannot be infinite");
            if (hasNumber) factor *= next().value;
            if (hasNumber && peek().kind != Kind::Name)
                result.constant += factor;
            else
                result.terms.push_back({variable(), factor});
        }
        result.terms = normalised(std::move(result.terms));
        return result;
    }

    bool startsWithLimit() const {
        const std::size_t signs = peek().kind == Kind::Sign ? 1 : 0;
        return peek(signs).kind == Kind::Number && peek(signs + 1).isRelation();
    }

    void row() {
        Constraint constraint{label(), {}, {-infinity, infinity}};
        if (constraint.name.empty()) constraint.name = "R" + std::to_string(model_.constraints.size() + 1);
        if (!rowNames_.insert(constraint.name).second) fail("there are two rows named " + cited(constraint.name));
        const bool limitFirst = startsWithLimit();
        if (limitFirst) {
            const double value = number();
            restrict(constraint.range, mirrored(relation()), value);
        }
        Sum body = sum();
        if (!limitFirst || peek().isRelation()) {
            const Kind kind = relation();
            restrict(constraint.range, kind, number());
            if (peek().line == tokens_[at_ - 1].line && !peek().endsSection() && peek(1).kind != Kind::Colon)
                fail("only one number may stand on the right of row " + cited(constraint.name) +
                     "; move the rest to the left");
        }
        constraint.range = {constraint.range.lower - body.constant, constraint.range.upper - body.constant};
        constraint.terms = std::move(body.terms);
        model_.constraints.push_back(std::move(constraint));
    }

    void bound() {
        const bool limitFirst = startsWithLimit();
        const double value = limitFirst ? number() : 0;
        const Kind before = limitFirst ? mirrored(relation()) : Kind::Equal;
        const int index = variable();
        Range& range = model_.variables[index].range;
        if (limitFirst) restrict(range, before, value);
        if (!limitFirst && lowerCase(peek().text) == "free") {
            next();
            range = {-infinity, infinity};
        } else if (!limitFirst || peek().isRelation()) {
            const Kind after = relation();
            restrict(range, after, number());
        }
    }

    void integer(bool binary) {
        const int index = variable();
        Variable& entry = model_.variables[index];
        entry.integer = true;
        if (binary) entry.range = {std::max(0.0, entry.range.lower), std::min(1.0, entry.range.upper)};
    }

    const std::string& file_;
    std::vector<Token> tokens_;
    std::size_t at_ = 0;
    LinearModel model_;
    std::map<std::string, int> indices_;
    std::set<std::string> rowNames_;
};

}  // namespace

LinearModel readLp(const std::string& text, const std::string& file) { return LpReader(text, file).read(); }

}  // namespace dualscope
