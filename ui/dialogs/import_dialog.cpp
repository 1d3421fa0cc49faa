#include <QDialog>
#include <QFileInfo>
#include <QFormLayout>
#include <QHeaderView>
#include <QTableWidget>

#include "solver/support/text.h"
#include "ui/common/widgets.h"
#include "ui/dialogs/dialogs.h"
#include "ui/panels/stock_form.h"

namespace dualscope {
namespace {

constexpr int previewRows = 200;

class ImportDialog : public QDialog {
public:
    ImportDialog(QWidget* parent, Sheet sheet, ImportChoices choices, Order stock, const Look& look,
                 std::function<void(SharedProblem)> onAccept)
        : QDialog(parent),
          sheet_(std::move(sheet)),
          choices_(std::move(choices)),
          order_(std::move(stock)),
          look_(look) {
        setWindowTitle("Import an order");
        resize(940, 560);
        const QStringList units{"as they stand", "mm", "cm", "m", "in", "ft"};
        decimal_ = makeChoice("Decimal mark", "Needed only when the numbers do not show it",
                              {"as the numbers show", "point: 1,250.5", "comma: 1.250,5"}, [this](int k) {
                                  choices_.decimalMark = k == 0 ? std::nullopt : std::optional(k == 1 ? '.' : ',');
                                  refresh();
                              });
        unit_ = makeChoice("Lengths in", "The unit of the stock; other lengths are converted to it", units,
                           [this, units](int k) {
                               choices_.unit = k == 0 ? "" : units[k].toStdString();
                               refresh();
                           });
        decimal_->setCurrentIndex(choices_.decimalMark ? (choices_.decimalMark == '.' ? 1 : 2) : 0);
        unit_->setCurrentIndex(static_cast<int>(std::max<qsizetype>(0, units.indexOf(qt(choices_.unit)))));
        stocks_->onEdit = [this](const auto& edit) {
            try {
                Order edited = order_;
                edit(edited);
                order_ = std::move(edited);
                refresh();
            } catch (const InputError& error) {
                say(error.what(), "bad");
            }
        };
        solve_ = makeButton("Solve", "Open the order as it is understood", [this, onAccept = std::move(onAccept)] {
            accept();
            onAccept(problem_);
        });
        arrange();
        refresh();
        if (order_.stocks.empty()) QTimer::singleShot(0, this, [this] { stocks_->askForLength(); });
    }

private:
    QWidget* makeCells() {
        const int rows = std::min(countOf(sheet_.rows), previewRows);
        auto* cells = described(new QTableWidget(rows + 1, sheet_.columnCount()), "The file's cells",
                                "Say above each column what it holds");
        cells->setEditTriggers(QAbstractItemView::NoEditTriggers);
        cells->horizontalHeader()->hide();
        cells->horizontalHeader()->setDefaultSectionSize(110);
        cells->setVerticalHeaderItem(0, new QTableWidgetItem("line"));
        for (int column = 0; column < cells->columnCount(); ++column) {
            fields_.push_back(makeChoice(QString("Column %1").arg(column + 1), "What this column holds",
                                         {"(skip)", "name", "length", "quantity"}, [this](int) { takeFields(); }));
            cells->setCellWidget(0, column, fields_.back());
        }
        for (int row = 0; row < rows; ++row) {
            cells->setVerticalHeaderItem(row + 1, new QTableWidgetItem(QString::number(sheet_.rows[row].line)));
            for (int column = 0; column < countOf(sheet_.rows[row].cells); ++column)
                cells->setItem(row + 1, column, new QTableWidgetItem(qt(sheet_.rows[row].cells[column].text)));
        }
        return cells;
    }

    void arrange() {
        auto* form = new QFormLayout;
        form->setHorizontalSpacing(8);
        form->addRow("Decimal mark", decimal_);
        form->addRow("Lengths in", unit_);
        auto* grid = new QGridLayout;
        grid->setHorizontalSpacing(14);
        grid->addWidget(makeLabel("AS IT WAS SAVED", "heading"), 0, 0);
        grid->addWidget(makeCells(), 1, 0);
        grid->addLayout(form, 2, 0, Qt::AlignTop);
        grid->addWidget(makeLabel("AS IT IS UNDERSTOOD", "heading"), 0, 1);
        grid->addWidget(items_, 1, 1);
        grid->addWidget(stocks_, 2, 1);
        grid->setColumnStretch(0, 3);
        grid->setColumnStretch(1, 2);
        grid->setRowStretch(1, 1);
        status_->setAccessibleName("Status");
        QVBoxLayout* layout = columnIn(this, 12, 8);
        layout->addLayout(grid, 1);
        layout->addWidget(status_);
        layout->addLayout(
            rowOf({confirm_, nullptr, makeButton("Cancel", "Keep the present problem", [this] { reject(); }), solve_}));
    }

    void takeFields() {
        choices_.fields.clear();
        for (const QComboBox* field : fields_) choices_.fields.push_back(static_cast<Field>(field->currentIndex()));
        refresh();
    }

    void say(const std::string& text, const char* style) {
        status_->setText(sentence(qt(text)));
        restyle(status_, "objectName", style);
    }

    void refresh() {
        const auto longest = LoadSettings{order_.stocks}.longestStock();
        const std::vector<Field> fields =
            choices_.fields.empty() ? findLayout(sheet_, longest).fields : choices_.fields;
        for (int column = 0; column < countOf(fields_); ++column)
            fields_[column]->setCurrentIndex(column < countOf(fields) ? static_cast<int>(fields[column]) : 0);
        problem_.reset();
        order_.items.clear();
        confirm_->hide();
        try {
            const ImportedOrder imported = importOrder(sheet_, choices_, longest);
            order_.items = imported.items;
            order_.unit = imported.unit;
            if (order_.stocks.empty())
                throw InputError("the pieces are read; now type the stock's length into the table on the right");
            problem_ = makeProblem(QFileInfo(qt(sheet_.file)).completeBaseName().toStdString(), order_);
            say(counted(countOf(order_.items), "item") + " read. " + notesText(imported.notes), "");
        } catch (const Ambiguity& doubt) {
            const bool aboutFields = doubt.topic() == Ambiguity::Topic::Fields;
            say("please decide: " + doubt.question() +
                    (aboutFields                               ? ". Check the choices above the columns."
                     : doubt.topic() == Ambiguity::Topic::Unit ? ". Choose the unit."
                                                               : ". Choose the decimal mark."),
                "bad");
            confirm_->setVisible(aboutFields && choices_.fields.empty());
        } catch (const InputError& error) {
            say(order_.items.empty() ? std::string("cannot read ") + error.what() : error.what(),
                order_.items.empty() || !order_.stocks.empty() ? "bad" : "strong");
        }
        DataTable table{{"name", order_.unit.empty() ? "length" : "length (" + order_.unit + ")", "quantity"}, {}};
        for (const Item& item : order_.items)
            table.rows.push_back({item.name, item.width.toDouble(), static_cast<double>(item.demand)});
        items_->setRows(Rows(std::move(table)), look_);
        stocks_->show(order_, look_);
        solve_->setEnabled(problem_ != nullptr);
    }

    Sheet sheet_;
    ImportChoices choices_;
    Order order_;
    Look look_;
    SharedProblem problem_;
    std::vector<QComboBox*> fields_;
    QComboBox *decimal_, *unit_;
    DataView* items_ = new DataView("The pieces", "The order as it is understood");
    StockForm* stocks_ = new StockForm(false);
    QLabel* status_ = makeLabel({}, "", true);
    QPushButton* confirm_ =
        makeButton("The columns are right", "Take the columns as they are marked", [this] { takeFields(); });
    QPushButton* solve_;
};

}  // namespace

void openImportDialog(QWidget* parent, Sheet sheet, ImportChoices choices, Order stock, const Look& look,
                      std::function<void(SharedProblem)> accepted) {
    auto* dialog =
        new ImportDialog(parent, std::move(sheet), std::move(choices), std::move(stock), look, std::move(accepted));
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->open();
}

}  // namespace dualscope
