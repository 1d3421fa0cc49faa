#include "ui/panels/stock_form.h"

#include <QFormLayout>
#include <QHeaderView>
#include <QLocale>

#include "solver/formats/measure.h"
#include "solver/support/errors.h"
#include "solver/support/text.h"
#include "ui/common/widgets.h"

namespace dualscope {
namespace {

void editStock(Order& order, int row, int column, const QString& text) {
    const bool blank = text.trimmed().isEmpty();
    if (row >= countOf(order.stocks)) {
        if (blank) return;
        if (column != 0) throw InputError("a new stock needs its length first");
        const Rational length = typedNumber(text, "length");
        // Counting rolls makes no sense across lengths, so the cost becomes the length.
        if (order.stocks.size() == 1 && order.stocks[0].cost == 1) order.stocks[0].cost = order.stocks[0].length;
        const Stock* like = order.stocks.empty() ? nullptr : &order.stocks.front();
        order.stocks.push_back({length, like == nullptr ? 1 : (like->cost == like->length ? length : like->cost), {}});
    } else if (column == 0 && blank) {
        order.stocks.erase(order.stocks.begin() + row);
    } else if (column == 2) {
        order.stocks[row].count =
            blank || text.trimmed() == "any" ? std::nullopt : std::optional(typedCount(text, "count"));
    } else {
        (column == 0 ? order.stocks[row].length : order.stocks[row].cost) =
            typedNumber(text, column == 0 ? "length" : "cost");
    }
}

}  // namespace

Rational typedNumber(const QString& text, const char* what) {
    const std::string typed = text.trimmed().toStdString();
    const auto measure = Measure::read({typed});
    if (!measure) throw InputError(std::string("the ") + what + " " + cited(typed) + " is not a number");
    if (!measure->unit.empty())
        throw InputError(std::string("type the ") + what + " without a unit, in that of the other lengths");
    // The tables show a decimal point in every locale, so a point that was left standing must keep its meaning.
    const bool comma =
        !measure->withPoint || (measure->withComma && text.contains(',') && QLocale().decimalPoint() == ",");
    return comma ? *measure->withComma : *measure->withPoint;
}

std::int64_t typedCount(const QString& text, const char* what) {
    const Rational count = typedNumber(text, what);
    if (!count.isWhole()) throw InputError(std::string("the ") + what + " must be a whole number");
    return count.numerator();
}

StockForm::StockForm(bool folded)
    : table_(new DataView(
          "Stocks",
          "Double-click a cell to change it. Type in the last row to add a stock, and clear a length to remove one.")) {
    table_->setSortingEnabled(false);
    table_->setEditTriggers(table_->editTriggers() | QAbstractItemView::SelectedClicked);
    auto* saw = new QWidget;
    auto* form = new QFormLayout(saw);
    form->setContentsMargins(4, 0, 0, 0);
    const std::array<std::pair<const char*, const char*>, 3> captions{
        {{"Kerf", "The width of the blade"},
         {"Trim", "The length lost at each end of the stock"},
         {"Pieces at most", "In one pattern; empty for no limit"}}};
    for (int k = 0; k < 3; ++k) {
        QLineEdit* field = fields_.at(k) = described(new QLineEdit, captions.at(k).first, captions.at(k).second);
        field->setPlaceholderText(k == 2 ? "no limit" : "0");
        form->addRow(captions.at(k).first, field);
        connect(field, &QLineEdit::editingFinished, this, [this, field, k] {
            if (!field->isModified()) return;
            field->setModified(false);
            onEdit([k, text = field->text().trimmed().isEmpty() ? "0" : field->text()](Order& order) {
                if (k == 2)
                    order.maxPieces = static_cast<int>(
                        std::clamp<std::int64_t>(typedCount(text, "limit on pieces"), -1, 1'000'000'000));
                else
                    (k == 0 ? order.kerf : order.trim) = typedNumber(text, k == 0 ? "kerf" : "trim");
            });
        });
    }
    QVBoxLayout* layout = columnIn(this, 0, 2);
    layout->addWidget(table_);
    layout->addWidget(folded ? makeFold("Kerf, trim and piece limit", "The saw's settings", saw) : saw);
}

void StockForm::askForLength() {
    table_->setFocus();
    table_->edit(table_->model()->index(0, 0));
}

void StockForm::show(const Order& order, const Look& look) {
    Rows rows;
    rows.headers = {"stock", "cost", "count"};
    rows.count = countOf(order.stocks) + 1;
    rows.cell = [stocks = order.stocks, inches = order.unit == "in"](int row, int column) -> Cell {
        if (row == countOf(stocks)) return {};
        if (column == 2) return stocks[row].count ? std::to_string(*stocks[row].count) : "any";
        return column == 0 ? stocks[row].length.toString(inches) : stocks[row].cost.toString();
    };
    rows.placeholder = "add…";
    rows.alignsRight = [](int) { return true; };
    rows.edit = [this](int row, int column, const QString& text) {
        onEdit([=](Order& edited) { editStock(edited, row, column, text); });
    };
    const int lines = std::min(rows.count, 6);
    table_->setRows(std::move(rows), look);
    table_->setFixedHeight(table_->horizontalHeader()->sizeHint().height() +
                           lines * table_->verticalHeader()->defaultSectionSize() + 2);
    fields_[0]->setText(order.kerf == 0 ? "" : qt(order.kerf.toString(order.unit == "in")));
    fields_[1]->setText(order.trim == 0 ? "" : qt(order.trim.toString(order.unit == "in")));
    fields_[2]->setText(order.maxPieces == 0 ? "" : QString::number(order.maxPieces));
}

}  // namespace dualscope
