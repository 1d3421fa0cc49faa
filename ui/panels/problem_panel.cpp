#include "ui/panels/problem_panel.h"

#include "solver/model/block_finder.h"
#include "solver/support/errors.h"
#include "solver/support/text.h"
#include "ui/common/widgets.h"
#include "ui/panels/item_grid.h"

namespace dualscope {

ProblemPanel::ProblemPanel(Workspace& workspace, Editor& editor)
    : workspace_(workspace),
      editor_(editor),
      name_(makeLabel({}, "strong")),
      facts_(makeLabel({}, "quiet", true)),
      items_(makeItemGrid()) {
    name_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    items_->setMinimumHeight(90);
    items_->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Ignored);
    items_->onChosen = [this](int row) {
        workspace_.select({row < workspace_.run().problem->mainRowCount() ? row : -1});
    };
    items_->onChange = [this](const GridChange& cells) {
        return editOrder([&](Order& order) { changeItems(order, cells); });
    };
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
    Rows rows = itemRows({problem, &problem->cutting()->order()});
    rows.highlighted = [scene = workspace_.scene()](int row) { return scene.highlights(row); };
    items_->showRecords(std::move(rows), workspace_.look());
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

bool ProblemPanel::editOrder(const std::function<void(Order&)>& edit) {
    const SharedProblem problem = workspace_.run().problem;
    const bool done = problem->cutting() && workspace_.attempt([&] {
        if (problem->cutting()->rules() != BranchRules())
            throw InputError("a node of the search cannot be edited; go back to the run that it came from");
        Order order = problem->cutting()->order();
        edit(order);
        if (order != problem->cutting()->order()) editor_.change(makeProblem(problem->name(), std::move(order)));
    });
    refresh(changed::run);  // at once, since the next key may go to a row that this edit has made
    return done;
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
