#include <cmath>
#include <map>

#include "solver/formats/decoding.h"
#include "solver/formats/model_files.h"
#include "solver/support/errors.h"
#include "solver/support/text.h"

namespace dualscope {
namespace {

using Fields = std::vector<std::string_view>;

double numberIn(std::string_view text) {
    const std::string lower = lowerCase(text);
    if (lower.ends_with("inf") || lower.ends_with("infinity")) return lower.starts_with('-') ? -infinity : infinity;
    if (const auto value = parseDouble(replaced(lower, "d", "e"))) return *value;
    throw InputError(cited(text) + " is not a number, or is too large");
}

class MpsReader {
public:
    /// Returns false at ENDATA.
    bool readLine(const Fields& fields, bool indented) {
        const std::string first = lowerCase(fields[0]);
        const bool known = first == "rows" || first == "columns" || first == "rhs" || first == "ranges" ||
                           first == "bounds" || first == "endata";
        const bool opensWithValue = (first == "name" || first == "objsense") && section_ != "columns";
        if (opensWithValue || (fields.size() == 1 && (known || (!indented && section_ != "objsense")))) {
            if (!known && !opensWithValue) throw InputError("the section " + cited(fields[0]) + " is not supported");
            section_ = first;
            if (first == "objsense" && fields.size() > 1) sense(fields[1]);
        } else if (section_ == "objsense") {
            sense(fields[0]);
        } else if (section_ == "rows") {
            declareRow(fields);
        } else if (section_ == "columns") {
            column(fields);
        } else if (section_ == "rhs" || section_ == "ranges") {
            forEachPair(fields, fields.size() % 2,
                        [&](Row& row, double value) { (section_ == "rhs" ? row.side : row.spread) = value; });
        } else if (section_ == "bounds") {
            bound(fields);
        } else {
            throw InputError("expected a section such as ROWS, but found " + cited(fields[0]));
        }
        return section_ != "endata";
    }

    LinearModel finish() {
        bool objectiveSeen = false;
        for (Row& row : rows_) {
            const double side = row.side.value_or(0);
            if (row.type == 'n') {
                if (std::exchange(objectiveSeen, true)) continue;
                for (const Entry& term : row.terms) model_.variables[term.index].cost += term.value;
                model_.constant = -side;
                continue;
            }
            const double spread = row.spread ? std::abs(*row.spread) : (row.type == 'e' ? 0 : infinity);
            const bool upward = row.type == 'g' || (row.type == 'e' && row.spread >= 0);
            const double other =
                std::isinf(spread) ? (upward ? infinity : -infinity) : side + (upward ? spread : -spread);
            model_.constraints.push_back({row.name,
                                          normalised(std::move(row.terms)),
                                          {openIfHuge(upward ? side : other), openIfHuge(upward ? other : side)}});
        }
        return std::move(model_);
    }

private:
    struct Row {
        std::string name;
        char type = 'n';
        Sparse terms;
        std::optional<double> side, spread;
    };

    void sense(std::string_view word) {
        const std::string start = lowerCase(word.substr(0, 3));
        if (start != "max" && start != "min") throw InputError("expected MAX or MIN, but found " + cited(word));
        model_.maximise = start == "max";
    }

    void declareRow(const Fields& fields) {
        const std::string type = lowerCase(fields[0]);
        if (fields.size() != 2 || type.size() != 1 || type.find_first_of("nlge") != 0)
            throw InputError("expected N, L, G or E and a row's name without spaces");
        if (!rowIndices_.emplace(fields[1], countOf(rows_)).second)
            throw InputError("there are two rows named " + cited(fields[1]));
        rows_.push_back({std::string(fields[1]), type[0], {}, {}, {}});
    }

    template <class Use>
    void forEachPair(const Fields& fields, std::size_t first, Use use) {
        if (fields.size() < first + 2 || (fields.size() - first) % 2 != 0)
            throw InputError("expected a name and then pairs of a row and a number");
        for (std::size_t k = first; k < fields.size(); k += 2) {
            const auto row = rowIndices_.find(fields[k]);
            if (row == rowIndices_.end())
                throw InputError("the row " + cited(fields[k]) + " is not declared under ROWS");
            use(rows_[row->second], numberIn(fields[k + 1]));
        }
    }

    void column(const Fields& fields) {
        if (fields.size() == 3 && fields[1] == "'MARKER'") {
            integers_ = fields[2] == "'INTORG'";
            return;
        }
        const auto [entry, isNew] = variableIndices_.emplace(fields[0], countOf(model_.variables));
        if (isNew) model_.variables.push_back({entry->first, 0, {}, integers_});
        forEachPair(fields, 1, [index = entry->second](Row& row, double value) {
            row.terms.push_back({index, value});
        });
    }

    void bound(const Fields& fields) {
        const std::string type = lowerCase(fields[0]);
        const bool valued = type == "up" || type == "lo" || type == "fx" || type == "li" || type == "ui";
        if (!valued && type != "fr" && type != "mi" && type != "pl" && type != "bv")
            throw InputError("the kind of bound " + cited(fields[0]) + " is not supported");
        if (fields.size() < (valued ? 3U : 2U) || fields.size() > 4)
            throw InputError("expected a kind of bound, a variable and its value");
        const std::string_view name = fields[fields.size() - (valued || fields.size() == 4 ? 2 : 1)];
        const auto entry = variableIndices_.find(name);
        if (entry == variableIndices_.end())
            throw InputError("the variable " + cited(name) + " is not declared under COLUMNS");
        Variable& variable = model_.variables[entry->second];
        const double value = valued ? openIfHuge(numberIn(fields.back())) : 0;
        if (type == "up" && value < 0 && variable.range.lower == 0)
            variable.range.lower = -infinity;  // the format's custom
        if (type == "lo" || type == "li" || type == "fx") variable.range.lower = value;
        if (type == "up" || type == "ui" || type == "fx") variable.range.upper = value;
        if (type == "fr" || type == "mi") variable.range.lower = -infinity;
        if (type == "fr" || type == "pl") variable.range.upper = infinity;
        if (type == "bv") variable.range = {0, 1};
        if (type == "bv" || type == "li" || type == "ui") variable.integer = true;
    }

    LinearModel model_;
    std::string section_;
    std::vector<Row> rows_;
    std::map<std::string, int, std::less<>> rowIndices_, variableIndices_;
    bool integers_ = false;
};

}  // namespace

LinearModel readMps(const std::string& text, const std::string& file) {
    MpsReader reader;
    int last = 1;
    for (const Line& line : nonBlankLines(text)) {
        last = line.number;
        if (line.text.starts_with('*')) continue;
        try {
            const bool indented = line.text.data() != text.data() && *(line.text.data() - 1) != '\n';
            if (!reader.readLine(words(line.text), indented)) return reader.finish();
        } catch (const InputError& error) {
            throw InputError(file, last, error.what());
        }
    }
    throw InputError(file, last, "the file ends without ENDATA; it may be cut off");
}

}  // namespace dualscope
