#include "solver/formats/bpplib.h"

#include <fmt/format.h>

#include <algorithm>

#include "solver/formats/decoding.h"
#include "solver/model/limits.h"
#include "solver/support/basics.h"
#include "solver/support/errors.h"
#include "solver/support/text.h"

namespace dualscope {
namespace {

Rational positive(std::string_view text, const char* what, bool whole, std::int64_t most) {
    Rational value;
    try {
        value = Rational::parse(text);
    } catch (const InputError& error) {
        throw InputError(fmt::format("{} {}", what, error.what()));
    }
    if (value.numerator() <= 0) throw InputError(fmt::format("{} must be positive, but is {}", what, cited(text)));
    if (whole && !value.isWhole())
        throw InputError(fmt::format("{} must be a whole number, but is {}", what, cited(text)));
    if (value.toDouble() > static_cast<double>(most))
        throw InputError(fmt::format("{} {} is too large; the limit is {}", what, cited(text), most));
    return value;
}

Rational alone(const Line& line, const char* what, bool whole, std::int64_t most) {
    if (words(line.text).size() != 1)
        throw InputError(fmt::format("expected {} alone on the line, but found {}", what, cited(line.text)));
    return positive(line.text, what, whole, most);
}

Item itemOn(const Line& line, const Line& first) {
    const auto fields = words(line.text);
    const std::size_t expected = std::min<std::size_t>(words(first.text).size(), 2);
    if (fields.size() != expected)
        throw InputError(fmt::format(
            "expected {}{}, but found {}", expected == 1 ? "a width alone" : "a width and a demand",
            line.number == first.number ? "" : fmt::format(", as on line {}", first.number), cited(line.text)));
    return {"", positive(fields[0], "the width", false, limits::length),
            expected == 1 ? 1 : positive(fields[1], "the demand", true, limits::demand).numerator()};
}

}  // namespace

Order readBpplib(const std::string& text, const std::string& file, bool ownStock) {
    const std::string plain = withPlainSpaces(text);
    const std::vector<Line> lines = nonBlankLines(plain);
    if (lines.empty()) throw InputError(file, 1, "the file is empty; it should start with the number of items");
    int at = 0;
    try {
        const auto count = static_cast<int>(alone(lines[0], "the number of items", true, limits::items).numerator());
        if (lines.size() == 1) throw InputError("the file ends here, before the stock length");
        Order order;
        const Rational length = alone(lines[++at], "the stock length", false, limits::length);
        order.stocks.push_back({length, 1, {}});
        while (at + 1 < countOf(lines)) {
            if (++at - 2 == count)
                throw InputError(fmt::format("line {} announces {}, but {} follow", lines[0].number,
                                             counted(count, "item"), lines.size() - 2));
            order.items.push_back(itemOn(lines[at], lines[2]));
            if (ownStock && length < order.items.back().width)
                throw InputError(fmt::format("the piece of width {} is longer than the stock, {}",
                                             order.items.back().width.toString(), length.toString()));
        }
        if (countOf(order.items) < count)
            throw InputError(fmt::format("the file ends after {}, but line {} announces {}",
                                         counted(countOf(order.items), "item"), lines[0].number, count));
        order.binPacking = words(lines[2].text).size() == 1;
        return order;
    } catch (const InputError& error) {
        throw InputError(file, lines[at].number, error.what());
    }
}

std::optional<std::string> whyNotBpplib(const Order& order) {
    if (order.stocks.size() != 1) return "several stocks";
    if (order.stocks[0].cost != 1 || order.stocks[0].count) return "a stock's cost or count";
    if (order.kerf != 0 || order.trim != 0 || order.maxPieces != 0) return "kerf, trim or a limit on pieces";
    const auto any = [&](auto test) { return std::any_of(order.items.begin(), order.items.end(), test); };
    if (!order.stocks[0].length.isWhole() || any([](const Item& item) { return !item.width.isWhole(); }))
        return "lengths that are not whole";
    if (any([&](const Item& item) { return order.stocks[0].length < item.width; }))
        return "a piece longer than the stock";
    if (order.binPacking && any([](const Item& item) { return item.demand != 1; })) return "bin packing with demands";
    return std::nullopt;
}

std::string bpplibText(const Order& order) {
    if (const auto reason = whyNotBpplib(order))
        throw InputError("a BPPLIB file cannot hold " + *reason + "; save the problem as JSON");
    std::string text = fmt::format("{}\n{}\n", order.items.size(), order.stocks[0].length.toString());
    for (const Item& item : order.items)
        text += item.width.toString() + (order.binPacking ? "" : fmt::format("\t{}", item.demand)) + "\n";
    return text;
}

}  // namespace dualscope
