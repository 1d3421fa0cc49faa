#include "ui/pages/compare_page.h"

#include <QHeaderView>

#include "solver/methods/methods.h"
#include "solver/run/option_text.h"
#include "ui/common/widgets.h"
#include "ui/panes/view_pane.h"

namespace dualscope {

ComparePage::ComparePage(Workspace& workspace)
    : workspace_(workspace),
      table_(new DataView("Runs", "Double-click a run to inspect it. Times are the solver's alone.")) {
    for (const MethodInfo& method : methods()) {
        QAction* entrant = entrants_->addAction(qt(method.title));
        entrant->setCheckable(true);
        entrant->setChecked(method.name == "ccg" || method.name == "mcg" || method.name == "wentges" ||
                            method.name == "du-merle");
    }
    // Ticking one entrant should not close the list.
    connect(entrants_, &QMenu::triggered, this,
            [this] { entrants_->isHidden() && isVisible() ? entrants_->show() : void(); });
    QPushButton* choose =
        described(new QPushButton("Methods"), "Methods to race", "Tick the methods that take part in a race");
    choose->setMenu(entrants_);
    auto* start =
        makeButton("Race", "Solve this problem with every ticked method, and pin the runs", [this] { race(); });
    auto* pin = makeButton("Pin this run", "Keep the present run here when you change the method",
                           [this] { workspace_.pinCurrent(); });
    auto* unpin = makeButton("Unpin", "Let the selected runs go, or all if none is selected", [this] {
        const std::vector<int> rows = table_->selectedSourceRows();
        std::vector<const Study*> studies;
        for (int k = 0; k < countOf(listed_); ++k)
            if (rows.empty() || std::find(rows.begin(), rows.end(), k) != rows.end())
                studies.push_back(listed_[k].lock().get());
        workspace_.unpin(studies);
    });
    table_->onOpened = [this](int k) {
        workspace_.show(listed_[k].lock().get());
        workspace_.showPage(Page::Explore);
    };
    QFrame* card = makeCard();
    QVBoxLayout* cardLayout = columnIn(card, 6, 4);
    cardLayout->addLayout(rowOf({start, choose, nullptr, pin, unpin}));
    cardLayout->addWidget(table_);

    grid_->setContentsMargins(0, 0, 0, 0);
    grid_->setSpacing(6);
    grid_->addWidget(card, 0, 0, 1, 2);
    for (const View& view : views()) {
        if (view.page != Page::Compare) continue;
        const int slot = countOf(panes_);
        panes_.push_back(new ViewPane(workspace, view.name, [this, slot] { enlarge(enlarged_ == slot ? -1 : slot); }));
        panes_.back()->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
        grid_->setRowStretch(1 + slot / 2, 1);
    }
    enlarge(-1);
    workspace.follow(this, changed::data | changed::otherRuns | changed::ranges, [this](unsigned) { refresh(); });
}

void ComparePage::enlarge(int slot) {
    enlarged_ = slot;
    for (int k = 0; k < countOf(panes_); ++k) {
        grid_->removeWidget(panes_[k]);
        if (k == slot)
            grid_->addWidget(panes_[k], 1, 0, 2, 2);
        else
            grid_->addWidget(panes_[k], 1 + k / 2, k % 2);
        panes_[k]->setVisible(slot < 0 || k == slot);
    }
}

void ComparePage::race() {
    const Run& run = workspace_.run();
    std::vector<Options> entrants;
    for (int k = 0; k < countOf(methods()); ++k)
        if (entrants_->actions()[k]->isChecked() && entrants_->actions()[k]->isEnabled())
            entrants.push_back(withWords(run.options, {{"method", std::string(methods()[k].name)}}));
    if (entrants.empty()) workspace_.report("Tick at least one method under Methods.", true);
    workspace_.attempt([&] { workspace_.race(entrants); });
}

void ComparePage::refresh() {
    const Scene scene = workspace_.scene();
    for (int k = 0; k < countOf(methods()); ++k)
        entrants_->actions()[k]->setEnabled(scene.problem().kind().allows(methods()[k]));
    listed_.assign(scene.compared.begin(), scene.compared.end());
    Rows rows(comparisonTable(scene));
    rows.swatch = inkNumber;
    table_->setRows(std::move(rows), workspace_.look());
    table_->setFixedHeight(table_->horizontalHeader()->sizeHint().height() +
                           std::min(countOf(listed_), 6) * table_->verticalHeader()->defaultSectionSize() + 4);
}

}  // namespace dualscope
