#include "ui/panels/problem_panel.h"

#include <QAction>

#include "solver/model/block_finder.h"
#include "solver/support/errors.h"
#include "solver/support/text.h"
#include "ui/common/widgets.h"

namespace dualscope {
namespace {

enum ItemColumn { WidthColumn, DemandColumn, NameColumn };

void editItem(Order& order, int row, int column, const QString& text) {
    if (row >= countOf(order.items)) {
        if (text.trimmed().isEmpty()) return;
        if (column != WidthColumn) throw InputError("a new item needs its width first");
        order.items.push_back({"", typedNumber(text, "width"), 1});
    } else if (column == NameColumn) {
        order.items[row].name = text.trimmed().toStdString();
    } else if (column == DemandColumn) {
        order.items[row].demand = typedCount(text, "demand");
        order.binPacking = order.binPacking && order.items[row].demand == 1;
    } else if (text.trimmed().isEmpty()) {
        order.items.erase(order.items.begin() + row);
    } else {
        order.items[row].width = typedNumber(text, "width");
    }
}

}  // namespace

ProblemPanel::ProblemPanel(Workspace& workspace, Editor& editor)
    : workspace_(workspace),
      editor_(editor),
      name_(makeLabel({}, "strong")),
      facts_(makeLabel({}, "quiet", true)),
      items_(new DataView("Items",
                          "Double-click a cell to change it, and the run follows at once. Type in the last row to add "
                          "an item; Delete removes one.")) {
    name_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    items_->setSortingEnabled(false);
    items_->setMinimumHeight(90);
    items_->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Ignored);
    items_->onChosen = [this](int row) {
        workspace_.select({row < workspace_.run().problem->mainRowCount() ? row : -1});
    };
    QAction* remove = items_->addAction("Remove item", QKeySequence::Delete, this, [this] {
        std::vector<int> rows = items_->selectedSourceRows();
        std::sort(rows.rbegin(), rows.rend());
        editOrder([&](Order& order) {
            for (const int row : rows) editItem(order, row, WidthColumn, "");
        });
    });
    remove->setShortcutContext(Qt::WidgetShortcut);
    stocks_->onEdit = [this](const auto& edit) { editOrder(edit); };
    described(rows_, "Linking rows",
              "Tick the rows that link; the other rows fall into blocks by the variables that they share");
    rows_->setFrameShape(QFrame::NoFrame);
    rows_->setUniformItemSizes(true);
    connect(
        rows_, &QListWidget::itemChanged, this, [this] { relink(); }, Qt::QueuedConnection);

    QVBoxLayout* orderLayout = columnIn(orderPart_, 0, 2);
    orderLayout->addWidget(stocks_);
    orderLayout->addWidget(items_, 1);
    QVBoxLayout* layout = columnIn(this, 0, 3);
    for (QWidget* widget : std::initializer_list<QWidget*>{makeLabel("PROBLEM", "heading"), name_, facts_})
        layout->addWidget(widget);
    layout->addWidget(orderPart_, 1);
    layout->addWidget(rows_, 1);
    workspace.follow(this, changed::selection, [this](unsigned changes) { refresh(changes); });
}

void ProblemPanel::refresh(unsigned changes) {
    const SharedProblem problem = workspace_.run().problem;
    const bool isAnother = name_->text() != qt(problem->name());
    name_->setText(qt(problem->name()));
    name_->setToolTip(plainTip(name_->text()));
    orderPart_->setVisible(problem->cutting() != nullptr);
    rows_->setVisible(problem->blocks() != nullptr);
    if (const CuttingProblem* cutting = problem->cutting()) {
        const Order& order = cutting->order();
        std::string facts = counted(cutting->itemCount(), order.binPacking ? "piece" : "item") +
                            (order.binPacking ? ", bin packing" : "");
        if (!order.unit.empty()) facts += ", in " + order.unit;
        if (order.kerf != 0) facts += ", kerf " + cutting->lengthText(order.kerf);
        if (order.trim != 0) facts += ", trim " + cutting->lengthText(order.trim);
        if (order.maxPieces > 0) facts += ", at most " + counted(order.maxPieces, "piece") + " a roll";
        facts_->setText(qt(facts));
        if (changes != changed::selection) stocks_->show(order, workspace_.look());
        showItems(problem);
    } else if (listed_.lock() != problem) {
        showRows(*problem->blocks());
        // After a tick the list stays where it is; of another model, it shows the first linking row.
        const std::vector<int>& linking = problem->blocks()->linkingRows();
        if (isAnother && !linking.empty())
            rows_->scrollToItem(rows_->item(linking.front()), QAbstractItemView::PositionAtTop);
    }
    listed_ = problem;
}

void ProblemPanel::showItems(const SharedProblem& problem) {
    const int count = problem->mainRowCount();
    Rows rows;
    rows.headers = {"width", "demand", "name"};
    rows.count = count + 1;
    rows.placeholder = "add…";
    rows.cell = [problem, count](int row, int column) -> Cell {
        if (row == count) return {};
        const Item& item = problem->cutting()->order().items[row];
        return column == WidthColumn ? problem->cutting()->lengthText(item.width)
                                     : (column == DemandColumn ? std::to_string(item.demand) : item.name);
    };
    rows.swatch = [count](int row) { return row < count ? std::optional(inkNumber(row)) : std::nullopt; };
    rows.highlighted = [scene = workspace_.scene()](int row) { return scene.highlights(row); };
    rows.alignsRight = [](int column) { return column != NameColumn; };
    rows.edit = [this](int row, int column, const QString& text) {
        editOrder([&](Order& order) { editItem(order, row, column, text); });
    };
    items_->setRows(std::move(rows), workspace_.look());
}

void ProblemPanel::showRows(const BlockModel& model) {
    facts_->setText(qt(counted(countOf(model.model().variables), "variable") + ", " +
                       counted(countOf(model.blocks()), "block") + ". Ticked rows link them."));
    const QSignalBlocker quiet(rows_);
    while (rows_->count() > countOf(model.blockOfRow())) delete rows_->takeItem(rows_->count() - 1);
    for (int r = 0; r < countOf(model.blockOfRow()); ++r) {
        QListWidgetItem* item = r < rows_->count() ? rows_->item(r) : new QListWidgetItem(rows_);
        const int block = model.blockOfRow()[r];
        item->setText(qt(model.model().constraints[r].name) +
                      (block < 0 ? QString() : QString("  · block %1").arg(block + 1)));
        item->setCheckState(block < 0 ? Qt::Checked : Qt::Unchecked);
    }
}

void ProblemPanel::editOrder(const std::function<void(Order&)>& edit) {
    const SharedProblem problem = workspace_.run().problem;
    const bool done = problem->cutting() && workspace_.attempt([&] {
        if (problem->cutting()->rules() != BranchRules())
            throw InputError("a node of the search cannot be edited; go back to the run that it came from");
        Order order = problem->cutting()->order();
        edit(order);
        if (order != problem->cutting()->order()) editor_.change(makeProblem(problem->name(), std::move(order)));
    });
    if (!done) refresh(changed::run);
}

void ProblemPanel::relink() {
    const SharedProblem problem = workspace_.run().problem;
    if (problem != listed_.lock() || !problem->blocks()) return;
    const LinearModel& model = problem->blocks()->model();
    std::vector<bool> linking(rows_->count());
    for (int r = 0; r < rows_->count(); ++r) linking[r] = rows_->item(r)->checkState() == Qt::Checked;
    workspace_.attempt([&] {
        editor_.change(
            std::make_shared<const Problem>(problem->name(), BlockModel(model, blocksWithout(model, linking))));
    });
}

}  // namespace dualscope
