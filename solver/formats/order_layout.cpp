#include "solver/formats/order_layout.h"

#include <algorithm>

#include "solver/formats/measure.h"
#include "solver/support/basics.h"
#include "solver/support/text.h"

namespace dualscope {
namespace {

struct Vocabulary {
    Field field;
    int rank;  ///< a "length" beats a "width" beside it, which is then the board's other side
    std::string_view words;
};

constexpr std::array vocabularies{
    Vocabulary{Field::Length, 3,
               "length lengths len lg länge laenge lange longueur longitud largo lunghezza lengte comprimento "
               "długość dlugosc délka längd lengde pituus длина μήκος 长度 長さ zuschnitt zuschnittlänge"},
    Vocabulary{Field::Length, 2,
               "width widths size sizes breite maß mass largeur ancho larghezza breedte ширина πλάτος dimension l w"},
    Vocabulary{
        Field::Quantity, 3,
        "quantity quantities qty qnty demand demands anzahl anz menge stückzahl stueckzahl bedarf quantité quantite "
        "qté qte "
        "cantidad quantità quantita aantal quantidade ilość ilosc počet antal määrä количество кол ποσότητα 数量"},
    Vocabulary{Field::Quantity, 2, "count amount pcs pieces copies stück stueck stk units required needed ordered q d"},
    Vocabulary{Field::Quantity, 1, "number num n"},
    Vocabulary{
        Field::Name, 3,
        "name label bezeichnung description désignation designation nom nombre nome naam nazwa название όνομα 名称"},
    Vocabulary{Field::Name, 2,
               "part item piece teil bauteil artikel article product mark id ref reference pos position no nr"},
};
constexpr std::string_view totalWords =
    "total totals subtotal sum summe gesamt gesamtsumme insgesamt somme totale totaal suma razem итого всего σύνολο "
    "合计 合計";
constexpr std::string_view notThePiece = "stock unit price cost weight kerf trim waste";

bool among(std::string_view word, std::string_view list) {
    const auto all = words(list);
    return std::find(all.begin(), all.end(), word) != all.end();
}

/// Lower case, also for the accented, Greek and Cyrillic capitals of the vocabularies, with punctuation as spaces.
std::string folded(const std::string& heading) {
    std::string text = lowerCase(replaced(replaced(heading, "a\u0308", "ä"), "u\u0308", "ü"));
    for (std::size_t i = 0; i < text.size(); ++i) {
        const auto lead = static_cast<unsigned char>(text[i]);
        if (lead < 0x80 && (text[i] < 'a' || text[i] > 'z') && (text[i] < '0' || text[i] > '9')) text[i] = ' ';
        if ((lead & 0xE0U) != 0xC0U || i + 1 == text.size()) continue;
        unsigned code = ((lead & 0x1FU) << 6U) | (static_cast<unsigned char>(text[i + 1]) & 0x3FU);
        if ((code >= 0xC0 && code <= 0xDE) || (code >= 0x391 && code <= 0x3A9) || (code >= 0x410 && code <= 0x42F))
            code += 0x20;
        text[i] = static_cast<char>(0xC0U | (code >> 6U));
        text[++i] = static_cast<char>(0x80U | (code & 0x3FU));
    }
    return text;
}

std::pair<Field, int> meaningOf(const std::string& heading) {
    const std::string text = folded(heading);
    const auto parts = words(text);
    std::pair<Field, int> best{Field::Skip, 0};
    for (const std::string_view word : parts) {
        if (among(word, notThePiece)) return {Field::Skip, 0};
        for (const Vocabulary& vocabulary : vocabularies)
            if (vocabulary.rank > best.second && among(word, vocabulary.words))
                best = {vocabulary.field, vocabulary.rank};
    }
    const bool total =
        std::any_of(parts.begin(), parts.end(), [](std::string_view word) { return among(word, totalWords); });
    if (total && best.first == Field::Length) return {Field::Skip, 0};
    if (best.first == Field::Skip && parts.size() == 1 && millimetresIn(unitNamed(parts[0]))) return {Field::Length, 1};
    return best;
}

bool hasNumber(const SheetRow& row) {
    return std::any_of(row.cells.begin(), row.cells.end(),
                       [](const SheetCell& cell) { return Measure::read(cell).has_value(); });
}

struct ColumnFacts {
    int numbers = 0;
    int texts = 0;
    double sum = 0;
    double largest = 0;
    bool measured = false;  ///< has fractions or units of length
    bool counted = false;   ///< has "pcs"
    bool countsUp = true;   ///< 1, 2, 3, …
};

ColumnFacts factsOf(const Sheet& sheet, int firstRow, int column) {
    ColumnFacts facts;
    for (int r = firstRow; r < countOf(sheet.rows); ++r) {
        const SheetCell& cell = sheet.rows[r].cell(column);
        const auto measure = Measure::read(cell);
        if (!measure) facts.texts += cell.text.empty() || !hasNumber(sheet.rows[r]) ? 0 : 1;
        if (!measure) continue;
        const Rational value = measure->withPoint ? *measure->withPoint : *measure->withComma;
        facts.countsUp = ++facts.numbers == value && facts.countsUp;
        facts.sum += value.toDouble();
        facts.largest = std::max(facts.largest, value.toDouble());
        facts.measured = facts.measured || (!value.isWhole() && !measure->ambiguous()) || millimetresIn(measure->unit);
        facts.counted = facts.counted || measure->unit == "pcs";
    }
    return facts;
}

OrderLayout layoutByHeadings(const Sheet& sheet, int row) {
    OrderLayout layout{std::vector<Field>(sheet.columnCount()), row, row + 1, {}};
    std::array<int, 4> ranks{};
    std::array<bool, 4> tied{};
    for (int column = 0; column < countOf(sheet.rows[row].cells); ++column) {
        const auto [field, rank] = meaningOf(sheet.rows[row].cells[column].text);
        const auto f = static_cast<std::size_t>(field);
        if (field == Field::Skip || rank < ranks[f]) continue;
        tied[f] = rank == ranks[f];
        if (tied[f]) continue;
        std::replace(layout.fields.begin(), layout.fields.end(), field, Field::Skip);
        layout.fields[column] = field;
        ranks[f] = rank;
    }
    for (const Field field : {Field::Length, Field::Quantity})
        if (tied[static_cast<std::size_t>(field)])
            layout.doubt =
                "two columns are headed like the " + std::string(fieldNames[static_cast<std::size_t>(field)]);
    return layout;
}

/// Gives the columns that no heading explains a meaning by what they hold.
void inferFromData(const Sheet& sheet, OrderLayout& layout, std::optional<double> longestStock) {
    std::vector<std::pair<int, ColumnFacts>> numeric;
    for (int column = 0; column < countOf(layout.fields); ++column) {
        if (layout.fields[column] != Field::Skip) continue;
        const ColumnFacts facts = factsOf(sheet, layout.firstRow, column);
        if (facts.numbers > facts.texts)
            numeric.emplace_back(column, facts);
        else if (facts.texts > 0 && layout.columnOf(Field::Name) < 0)
            layout.fields[column] = Field::Name;
    }
    const int wanted = (layout.columnOf(Field::Length) < 0 ? 1 : 0) + (layout.columnOf(Field::Quantity) < 0 ? 1 : 0);
    if (wanted == 0 || numeric.empty()) return;
    if (countOf(numeric) > wanted && numeric.front().second.countsUp && numeric.front().second.numbers > 1)
        numeric.erase(numeric.begin());
    if (countOf(numeric) > wanted)
        layout.doubt = "several columns hold numbers, and no heading says which are the length and the quantity";
    if (wanted == 1 || numeric.size() == 1) {
        const bool lengthKnown = layout.columnOf(Field::Length) >= 0;
        layout.fields[numeric[0].first] = lengthKnown ? Field::Quantity : Field::Length;
        if (lengthKnown && layout.doubt.empty())
            layout.doubt =
                "no heading says whether column " + std::to_string(numeric[0].first + 1) + " is the quantity";
        return;
    }
    const ColumnFacts& first = numeric[0].second;
    const ColumnFacts& second = numeric[1].second;
    const bool swapped = (second.measured && !first.measured) || first.counted;
    const bool onlyFirstFits = longestStock && first.largest <= *longestStock && second.largest > *longestStock;
    if (!swapped && !first.measured && !second.counted && first.sum < second.sum && !onlyFirstFits &&
        layout.doubt.empty())
        layout.doubt = "no heading says which column of numbers is the length and which the quantity";
    layout.fields[numeric[swapped ? 1 : 0].first] = Field::Length;
    layout.fields[numeric[swapped ? 0 : 1].first] = Field::Quantity;
}

}  // namespace

int OrderLayout::columnOf(Field field) const {
    const auto found = std::find(fields.begin(), fields.end(), field);
    return found == fields.end() ? -1 : static_cast<int>(found - fields.begin());
}

OrderLayout findLayout(const Sheet& sheet, std::optional<double> longestStock) {
    constexpr int mostTitleRows = 100;
    OrderLayout layout{std::vector<Field>(sheet.columnCount()), std::nullopt, 0, {}};
    int bestScore = 0;
    bool dataSeen = false;
    for (int row = 0; row + 1 < std::min(countOf(sheet.rows), mostTitleRows); ++row) {
        if (hasNumber(sheet.rows[row])) dataSeen = true;
        if (hasNumber(sheet.rows[row])) continue;
        OrderLayout candidate = layoutByHeadings(sheet, row);
        const int score =
            (candidate.columnOf(Field::Length) >= 0 ? 1 : 0) + (candidate.columnOf(Field::Quantity) >= 0 ? 1 : 0);
        // A title or a remark may mention a length, too. It takes both words to overrule numbers above, or a one-cell
        // row.
        const bool credible = score == 2 || (!dataSeen && hasNumber(sheet.rows[row + 1]) &&
                                             (sheet.rows[row].cells.size() > 1 || sheet.columnCount() == 1));
        if (score <= bestScore || !credible) continue;
        bestScore = score;
        layout = std::move(candidate);
    }
    if (!layout.header) {
        while (layout.firstRow < countOf(sheet.rows) && !hasNumber(sheet.rows[layout.firstRow])) ++layout.firstRow;
        if (layout.firstRow > 0 && sheet.rows[layout.firstRow - 1].cells.size() > 1)
            layout.header = layout.firstRow - 1;
    }
    inferFromData(sheet, layout, longestStock);
    return layout;
}

std::string unitInHeading(const std::string& heading) {
    const std::string text = folded(heading);
    const auto parts = words(text);
    if (heading.find('"') != std::string::npos) return "in";
    const std::string unit = parts.empty() ? "" : unitNamed(parts.back());
    return millimetresIn(unit) ? unit : "";
}

bool meansTotal(const std::string& text) {
    const std::string plain = folded(text);
    const auto parts = words(plain);
    return parts.size() <= 3 &&
           std::any_of(parts.begin(), parts.end(), [](std::string_view word) { return among(word, totalWords); });
}

}  // namespace dualscope
