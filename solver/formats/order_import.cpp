#include "solver/formats/order_import.h"

#include <fmt/format.h>

#include <algorithm>
#include <map>

#include "solver/formats/measure.h"
#include "solver/model/limits.h"
#include "solver/support/basics.h"
#include "solver/support/text.h"

namespace dualscope {
namespace {

const char* adviceOn(Ambiguity::Topic topic) {
    if (topic == Ambiguity::Topic::Fields)
        return "; name the columns in order, as in --fields name,length,quantity (skip leaves one out)";
    if (topic == Ambiguity::Topic::DecimalMark) return "; settle it with --decimal point or --decimal comma";
    return "; give the unit of the stock and of bare numbers with --unit, and all lengths are converted to it";
}

class Importer {
public:
    Importer(const Sheet& sheet, OrderLayout layout, const ImportChoices& choices)
        : sheet_(sheet),
          layout_(std::move(layout)),
          choices_(choices),
          lengths_(layout_.columnOf(Field::Length)),
          quantities_(layout_.columnOf(Field::Quantity)) {}

    ImportedOrder run() {
        result_.notes = sheet_.notes;
        describeLayout();
        findDecimalMark();
        for (int r = layout_.firstRow; r < countOf(sheet_.rows); ++r)
            if (r > layout_.firstRow || !isUnitsRow(sheet_.rows[r])) readRow(sheet_.rows[r]);
        if (result_.items.empty()) throw InputError(sheet_.file, 0, "no row has a length and a quantity above zero");
        settleUnits();
        return std::move(result_);
    }

private:
    [[noreturn]] void fail(const SheetRow& row, const std::string& cause) const {
        throw InputError(sheet_.file, row.line, cause);
    }
    void note(const SheetRow& row, const std::string& text) {
        result_.notes.push_back(fmt::format("line {}: {}", row.line, text));
    }

    void describeLayout() {
        for (int r = 0; r < layout_.header.value_or(layout_.firstRow); ++r)
            note(sheet_.rows[r], "skipped as a title: " + cited(sheet_.rows[r].cells.back().text));
        if (!layout_.header && choices_.fields.empty())
            result_.notes.push_back(
                fmt::format("there is no header; column {} is read as the length{}", lengths_ + 1,
                            quantities_ < 0 ? "" : fmt::format(" and column {} as the quantity", quantities_ + 1)));
        if (quantities_ < 0) result_.notes.emplace_back("there is no quantity column; each row is one piece");
        for (int column = 0; layout_.header && column < countOf(layout_.fields); ++column) {
            const std::string& heading = sheet_.rows[*layout_.header].cell(column).text;
            if (layout_.fields[column] == Field::Skip && !heading.empty())
                result_.notes.push_back("the column " + cited(heading) + " is not used");
        }
    }

    /// A number that reads in only one way shows the mark of the whole table.
    void findDecimalMark() {
        std::map<char, std::string> marks;
        for (int r = layout_.firstRow; r < countOf(sheet_.rows); ++r)
            for (const int column : {lengths_, quantities_})
                if (const auto measure = Measure::read(sheet_.rows[r].cell(column));
                    measure && measure->hasMark && !measure->ambiguous() && measure->withPoint != measure->withComma)
                    marks.emplace(measure->withPoint ? '.' : ',', sheet_.rows[r].cell(column).text);
        mark_ = choices_.decimalMark;
        if (!mark_ && marks.size() == 1) std::tie(mark_, markShownBy_) = *marks.begin();
    }

    Rational valueOf(const SheetRow& row, int column, const char* what, std::string* unit) {
        const std::string& text = row.cell(column).text;
        if (text.empty()) fail(row, fmt::format("the {} is missing", what));
        const auto measure = Measure::read(row.cell(column));
        const bool isLength = unit != nullptr;
        if (!measure || (!measure->unit.empty() && isLength == (measure->unit == "pcs")))
            fail(row, fmt::format("the {} {} is not a number that can be read", what, cited(text)));
        if (isLength) *unit = measure->unit;
        if (!measure->ambiguous()) return measure->withPoint ? *measure->withPoint : *measure->withComma;
        if (!isLength && measure->withPoint->isWhole() != measure->withComma->isWhole() && !mark_)
            return measure->withPoint->isWhole() ? *measure->withPoint : *measure->withComma;
        if (!mark_ && sheet_.separator == ',' && text.find('.') != std::string::npos) {
            mark_ = '.';
            note(row, cited(text) + " is read with a decimal point, as is usual where commas separate the cells");
        }
        if (!mark_)
            throw Ambiguity(sheet_.file, row.line,
                            fmt::format("the {} {} may mean {} or {}", what, cited(text),
                                        measure->withPoint->toString(), measure->withComma->toString()),
                            Ambiguity::Topic::DecimalMark);
        const Rational value = mark_ == '.' ? *measure->withPoint : *measure->withComma;
        if (!markShownBy_.empty())
            note(row, fmt::format("{} is read as {}, since {} shows that the decimal mark is a {}", cited(text),
                                  value.toString(), cited(std::exchange(markShownBy_, {})),
                                  mark_ == '.' ? "point" : "comma"));
        return value;
    }

    bool isTotal(const SheetRow& row) {
        const bool labelled = std::any_of(row.cells.begin(), row.cells.end(),
                                          [](const SheetCell& cell) { return meansTotal(cell.text); });
        const auto quantity = Measure::read(row.cell(quantities_));
        const bool hasLength = Measure::read(row.cell(lengths_)).has_value();
        const bool addsUp = quantity && pieces_ > 0 &&
                            (quantity->withPoint == Rational(pieces_) || quantity->withComma == Rational(pieces_));
        // A piece may well be named "Total": with a length of its own, it takes the right sum to make the row a total.
        const bool unnamed = row.cell(lengths_).text.empty() && row.cell(layout_.columnOf(Field::Name)).text.empty();
        if (labelled ? hasLength && quantity && !addsUp : !(unnamed && addsUp)) return false;
        note(row, "skipped as a total" + (quantity && !addsUp ? fmt::format(", although the rows above it have {}",
                                                                            counted(pieces_, "piece"))
                                                              : ""));
        return true;
    }

    /// Such as "-, mm, pcs" right below the header.
    bool isUnitsRow(const SheetRow& row) {
        const auto wordy = [](const SheetCell& cell) {
            return cell.text.find_first_of("0123456789") != std::string::npos;
        };
        if (!layout_.header || std::any_of(row.cells.begin(), row.cells.end(), wordy) ||
            row.cell(lengths_).text.empty())
            return false;
        unitBelowHeader_ = unitInHeading(row.cell(lengths_).text);
        note(row, "skipped as a row of units");
        return true;
    }

    bool isRemark(const SheetRow& row) {
        const SheetRow* header = layout_.header ? &sheet_.rows[*layout_.header] : nullptr;
        const bool repeatsHeader = header != nullptr && row.cell(lengths_).text == header->cell(lengths_).text &&
                                   !row.cell(lengths_).text.empty();
        const bool blank = row.cell(lengths_).text.empty() && row.cell(quantities_).text.empty();
        const std::string& first = row.cells.front().text;
        const bool oneText =
            row.cells.size() == 1 && first.find_first_of("0123456789") != 0 && sheet_.columnCount() > 1;
        if (!repeatsHeader && !blank && !oneText) return false;
        note(row,
             "skipped, as it has no length and no quantity: " + cited(first.empty() ? row.cells.back().text : first));
        return true;
    }

    void readRow(const SheetRow& row) {
        if (isTotal(row) || isRemark(row)) return;
        const int expected = countOf(sheet_.rows[layout_.header.value_or(layout_.firstRow)].cells);
        if (countOf(row.cells) > expected && sheet_.separator == ',' && Measure::read(row.cells.back()))
            fail(row, fmt::format(
                          "the row has {} cells, not {}; a number or a name with a comma in it needs quotation marks",
                          row.cells.size(), expected));
        const Rational quantity = quantities_ < 0 ? 1 : valueOf(row, quantities_, "quantity", nullptr);
        if (quantity == 0) return note(row, "skipped, as its quantity is zero");
        if (!quantity.isWhole() || quantity.numerator() < 0 || quantity.numerator() > limits::demand)
            fail(row, fmt::format("the quantity {} must be a whole number from 0 to {}",
                                  cited(row.cell(quantities_).text), limits::demand));
        std::string unit;
        const Rational length = valueOf(row, lengths_, "length", &unit);
        if (length.numerator() <= 0 || length.toDouble() > static_cast<double>(limits::length))
            fail(row, fmt::format("the length {} must be positive and at most {}", cited(row.cell(lengths_).text),
                                  limits::length));
        if (countOf(result_.items) == limits::items)
            fail(row, fmt::format("there are more items than the limit of {}", limits::items));
        result_.items.push_back(
            {replaced(row.cell(layout_.columnOf(Field::Name)).text, "\n", " "), length, quantity.numerator()});
        units_.emplace_back(unit, &row);
        pieces_ += quantity.numerator();
    }

    /// Bare numbers beside a few in millimetres or inches are taken to be the same, if they are of a like size.
    bool bareNumbersFit(const std::string& unit, double length) const {
        bool anyBare = false;
        for (std::size_t i = 0; i < units_.size(); ++i) {
            if (!units_[i].first.empty()) continue;
            anyBare = true;
            const double ratio = result_.items[i].width.toDouble() / length;
            if ((unit == "mm" || unit == "in") && ratio > 0.125 && ratio < 8) return true;
        }
        return !anyBare;
    }

    void settleUnits() {
        const std::string headed = !unitBelowHeader_.empty() ? unitBelowHeader_
                                   : layout_.header ? unitInHeading(sheet_.rows[*layout_.header].cell(lengths_).text)
                                                    : "";
        std::string& common = result_.unit = choices_.unit.empty() ? headed : choices_.unit;
        for (std::size_t i = 0; i < units_.size(); ++i) {
            const std::string& unit = units_[i].first.empty() ? headed : units_[i].first;
            const SheetRow& row = *units_[i].second;
            Rational& width = result_.items[i].width;
            if (unit.empty() || unit == common) continue;
            if (!choices_.unit.empty()) {
                const Rational per = *millimetresIn(common);
                width = width * *millimetresIn(unit) * Rational(per.denominator(), per.numerator());
            } else if (common.empty() && bareNumbersFit(unit, width.toDouble())) {
                common = unit;
            } else {
                throw Ambiguity(sheet_.file, row.line,
                                fmt::format("the units are mixed: {} is in {}, and other lengths {}",
                                            cited(row.cell(lengths_).text), unit,
                                            common.empty() ? "have no unit" : "are in " + common),
                                Ambiguity::Topic::Unit);
            }
        }
    }

    const Sheet& sheet_;
    const OrderLayout layout_;
    const ImportChoices& choices_;
    const int lengths_;
    const int quantities_;
    std::optional<char> mark_;
    std::string markShownBy_;  ///< a cell, until a note has named it
    std::string unitBelowHeader_;
    std::int64_t pieces_ = 0;
    std::vector<std::pair<std::string, const SheetRow*>> units_;  ///< by item
    ImportedOrder result_;
};

}  // namespace

Ambiguity::Ambiguity(const std::string& file, int line, const std::string& cause, Topic topic)
    : InputError(file, line, cause + adviceOn(topic)), topic_(topic), question_(InputError(file, line, cause).what()) {}

ImportedOrder importOrder(const Sheet& sheet, const ImportChoices& choices, std::optional<double> longestStock) {
    if (sheet.rows.empty()) throw InputError(sheet.file, 1, "the file is empty");
    if (!choices.unit.empty() && !millimetresIn(choices.unit)) throw InputError("--unit must be mm, cm, m, in or ft");
    OrderLayout layout = findLayout(sheet, longestStock);
    if (layout.firstRow >= countOf(sheet.rows))
        throw InputError(sheet.file, sheet.rows.back().line, "the file ends here, and no row has a number");
    const int line = sheet.rows[layout.header.value_or(layout.firstRow)].line;
    if (!choices.fields.empty()) {
        layout.fields = choices.fields;
        layout.doubt.clear();
    }
    for (const Field field : {Field::Name, Field::Length, Field::Quantity})
        if (std::count(layout.fields.begin(), layout.fields.end(), field) > 1)
            layout.doubt = "two columns are marked as the " + std::string(fieldNames[static_cast<int>(field)]);
    if (layout.columnOf(Field::Length) < 0) layout.doubt = "no column is known to hold the lengths";
    if (!layout.doubt.empty()) throw Ambiguity(sheet.file, line, layout.doubt, Ambiguity::Topic::Fields);
    return Importer(sheet, std::move(layout), choices).run();
}

}  // namespace dualscope
