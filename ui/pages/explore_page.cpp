#include "ui/pages/explore_page.h"

#include "figures/problems/pictures.h"
#include "ui/common/widgets.h"

namespace dualscope {
namespace {

QStringList defaultChoices() {
    QStringList names;
    for (const Kind* kind : kinds())
        for (const std::string_view name : picturesOf(*kind).startViews()) names << qt(name);
    return names;
}

}  // namespace

ExplorePage::ExplorePage(Workspace& workspace) : workspace_(workspace), choices_(defaultChoices()) {
    grid_->setContentsMargins(0, 0, 0, 0);
    grid_->setSpacing(6);
    // Before the panes, so that they hear of a new run with their views already chosen.
    workspace.follow(this, 0, [this](unsigned) { arrange(); });
    for (int slot = 0; slot < 4; ++slot) {
        ViewPane* made = panes_.at(slot) = new ViewPane(workspace, choices_[slot].toStdString(),
                                                        [this, slot] { enlarge(enlarged_ == slot ? -1 : slot); });
        made->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
        made->onViewChosen = [this, slot] {
            if (pointed_ != nullptr && slot == 1)
                pointed_ = &pane(slot).view();
            else
                choices_[firstChoice() + slot] = qt(pane(slot).view().name);
            if (pointed_ == nullptr) arrange();
        };
        grid_->addWidget(made, slot / 2, slot % 2);
    }
}

void ExplorePage::pointAt(const View* view) {
    pointed_ = view;
    enlarged_ = -1;
    arrange();
}

void ExplorePage::setChoices(const QStringList& names) {
    const auto known = [](const QString& name) {
        return viewNamed(name.toStdString()) != nullptr && viewNamed(name.toStdString())->page == Page::Explore;
    };
    choices_ = defaultChoices();
    if (names.size() % 4 == 0 && std::all_of(names.begin(), names.end(), known))
        choices_ = names + choices_.mid(names.size());
    if (!workspace_.runs().all().empty()) pointAt(nullptr);
}

std::array<const View*, 4> ExplorePage::chosenViews() const {
    return {&pane(0).view(), &pane(1).view(), &pane(2).view(), &pane(3).view()};
}

void ExplorePage::enlarge(int slot) {
    enlarged_ = slot;
    arrange();
}

void ExplorePage::arrange() {
    const Problem& problem = *workspace_.run().problem;
    // The geometry needs the room, and marks the three optima itself.
    const bool tall = pointed_ == nullptr && viewNamed("geometry")->appliesTo(problem) &&
                      choices_[firstChoice() + 1] == "geometry" && choices_[firstChoice() + 3] == "optima";
    for (int slot = 0; slot < 4; ++slot) {
        const View* view = viewNamed(choices_[firstChoice() + slot].toStdString());
        if (!view->appliesTo(problem))
            view = viewNamed("duals")->appliesTo(problem) ? viewNamed("duals") : viewNamed("gap");
        if (pointed_ != nullptr && view == pointed_)
            view = viewNamed("duals") == pointed_ ? viewNamed("oscillation") : viewNamed("duals");
        ViewPane& shown = pane(slot);
        shown.setView(pointed_ != nullptr && slot == 1 ? *pointed_ : *view);
        restyle(&shown, "pointed", pointed_ != nullptr && slot == 1);
        grid_->removeWidget(&shown);
        if (enlarged_ == slot)
            grid_->addWidget(&shown, 0, 0, 2, 2);
        else if (pointed_ == nullptr)
            grid_->addWidget(&shown, slot / 2, slot % 2, tall && slot == 1 ? 2 : 1, 1);
        else if (slot == 1)
            grid_->addWidget(&shown, 0, 0, 1, 2);
        else
            grid_->addWidget(&shown, 1, slot == 0 ? 0 : 1);
        shown.setVisible(enlarged_ < 0 ? (pointed_ == nullptr && !tall) || slot != 3 : enlarged_ == slot);
    }
    grid_->setRowStretch(0, pointed_ != nullptr ? 8 : 5);
    grid_->setRowStretch(1, 5);
    grid_->setColumnStretch(0, 3);
    grid_->setColumnStretch(1, tall ? 4 : 3);
}

int ExplorePage::firstChoice() const {
    return 4 * static_cast<int>(std::find(kinds().begin(), kinds().end(), &workspace_.run().problem->kind()) -
                                kinds().begin());
}

}  // namespace dualscope
