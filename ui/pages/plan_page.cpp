#include "ui/pages/plan_page.h"

#include "figures/problems/pictures.h"
#include "ui/common/widgets.h"
#include "ui/export/export_dialogs.h"
#include "ui/export/handouts.h"
#include "ui/panes/view_pane.h"

namespace dualscope {

PlanPage::PlanPage(Workspace& workspace)
    : workspace_(workspace),
      figures_(makeLabel({}, "", true)),
      cuts_(new DataView("The plan as a list", "Ctrl+C copies the list.")),
      beside_(new ViewPane(workspace, "search")),
      back_(makeButton("Back to the search tree", "This run is one node of a search",
                       [this] { workspace_.show(searchAbove()); })) {
    method_ = makeChoice("Plan by", "How the plan is made; only exact is sure to find the best and prove it",
                         {"no plan", "round: round, and complete the rest", "mip: CBC over the columns",
                          "dive: fix and generate again", "exact: prove the best"},
                         [this](int k) {
                             Options options = workspace_.run().options;
                             options.integer = static_cast<IntegerMethod>(k);
                             if (workspace_.attempt([&] { workspace_.restart(workspace_.run().problem, options); }))
                                 workspace_.playback().runToEnd();
                             else
                                 refresh();
                         });

    const auto saver = [this](const char* filter) {
        return [this, filter] {
            const Scene scene = frozen(workspace_.scene());
            saveAs(window(), workspace_, qt(scene.problem().name()) + " plan", filter,
                   [scene](const QString& format) { return planBytes(scene, format, {}); });
        };
    };
    needPlan_ = {makeButton("Print…", "The plan's picture and its list", [this] { print(); }),
                 makeButton("PDF…", "The plan's picture and its list", saver("PDF (*.pdf)")),
                 makeButton("CSV…", "The plan's list", saver("CSV (*.csv)"))};
    QFrame* top = makeCard();
    QVBoxLayout* topLayout = columnIn(top, 6, 4);
    topLayout->addLayout(
        rowOf({makeLabel("Plan by"), method_, back_, nullptr, needPlan_[0], needPlan_[1], needPlan_[2]}));
    topLayout->addWidget(figures_);
    cuts_->setWordWrap(true);
    list_ = makeCard();
    columnIn(list_, 6)->addWidget(cuts_);
    QVBoxLayout* searchLayout = columnIn(search_, 0);
    auto* progress = new ViewPane(workspace, "search");
    searchLayout->addWidget(new ViewPane(workspace, "tree",
                                         [this] {
                                             treeEnlarged_ = !treeEnlarged_;
                                             refresh();
                                         }),
                            3);
    searchLayout->addWidget(progress, 2);
    auto* left = new QWidget;
    besideTree_ = {left, progress};
    auto* rolls = new ViewPane(workspace, "plan");
    for (QWidget* part : std::initializer_list<QWidget*>{rolls, list_, left, search_, beside_, right_})
        part->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);

    belowPlan_ = columnIn(left, 0);
    belowPlan_->addWidget(rolls, 3);
    belowPlan_->addWidget(list_, 2);
    belowBeside_ = columnIn(right_, 0);
    belowBeside_->addWidget(beside_, 3);
    auto* body = new QHBoxLayout;
    body->addWidget(left, 3);
    body->addWidget(search_, 2);
    body->addWidget(right_, 2);
    QVBoxLayout* layout = columnIn(this, 0);
    layout->addWidget(top);
    layout->addLayout(body, 1);
    workspace.follow(this, changed::data | changed::playback, [this](unsigned) { refresh(); });
}

const Study* PlanPage::searchAbove() const {
    const Study* found = nullptr;
    for (const OpenRun& open : workspace_.runs().all())
        if (!open.study->run.search.empty() &&
            workspace_.run().problem->name().starts_with(nodeNamePrefix(*open.study->run.problem)))
            found = open.study.get();
    return found;
}

void PlanPage::refresh() {
    const Run& run = workspace_.run();
    method_->setCurrentIndex(static_cast<int>(run.options.integer));
    search_->setVisible(run.options.integer == IntegerMethod::Exact && run.problem->as<Branchable>() != nullptr);
    for (QWidget* part : besideTree_) part->setVisible(!treeEnlarged_ || search_->isHidden());
    const View* beside = viewNamed(picturesOf(*run.problem).besidePlan());
    if (beside != nullptr) beside_->setView(*beside);
    const bool besideIsPlan = beside != nullptr && beside->page == Page::Plan;
    right_->setVisible(beside != nullptr && !(besideIsPlan && !search_->isHidden()));
    // Where a second view shows the plan, the list joins that one, and the picture gets the whole height.
    QVBoxLayout* home = besideIsPlan && search_->isHidden() ? belowBeside_ : belowPlan_;
    if (home->indexOf(list_) < 0) {
        (home == belowPlan_ ? belowBeside_ : belowPlan_)->removeWidget(list_);
        home->addWidget(list_, 2);
        list_->show();
    }
    const auto* plans = run.problem->as<Plannable>();
    back_->setVisible(searchAbove() != nullptr);
    for (QWidget* button : needPlan_) button->setEnabled(run.plan() != nullptr);
    cuts_->setRows(run.plan() ? Rows(plans->planTable(*run.plan())) : Rows(), workspace_.look());
    method_->setEnabled(plans != nullptr);
    list_->setVisible(plans != nullptr);
    if (plans == nullptr)
        figures_->setText(
            "There is no plan in whole numbers: DualScope sees only this run's master, and cannot search.");
    else if (run.plan())
        figures_->setText(
            qt(run.problem->name() + " · " + plans->planFigures(*run.plan()) + " · found by: " + run.integer->note));
    else
        figures_->setText(run.integer ? ""
                                      : (run.outcome ? "Searching. Stop keeps the best plan so far."
                                                     : "Run to the end (End) to get the plan."));
}

void PlanPage::print() {
    printPages(window(), workspace_,
               [scene = frozen(workspace_.scene())](Pages& pages) { addPlanPages(pages, scene); });
}

}  // namespace dualscope
