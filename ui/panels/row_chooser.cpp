#include "ui/panels/row_chooser.h"

#include "solver/support/text.h"
#include "ui/common/widgets.h"

namespace dualscope {

RowChooser::RowChooser(Workspace& workspace, QWidget* host) : QComboBox(host), workspace_(workspace) {
    described(this, "Rows shown", "Show only the rows of one name, in the tables, the duals' chart and the heat map");
    setSizeAdjustPolicy(AdjustToMinimumContentsLengthWithIcon);
    setMaxVisibleItems(20);
    hide();
    connect(this, &QComboBox::activated, this, [this](int entry) { choose(entry); });
    workspace.follow(host, changed::settings, [this](unsigned) {
        if (std::exchange(listed_, workspace_.run().problem).lock() != workspace_.run().problem) listGroups();
        setCurrentIndex(chosenEntry());
    });
}

void RowChooser::listGroups() {
    const Problem& problem = *workspace_.run().problem;
    groups_ = rowGroupsOf(problem);
    clear();
    addItem("All " + qt(counted(problem.rowCount(), "row")));
    for (const SharedRowGroup& group : groups_)
        addItem(qt(group->title).left(60) + "  ·  " + qt(counted(countOf(group->rows), "row")));
    setVisible(!groups_.empty());
}

int RowChooser::chosenEntry() const {
    const SharedRowGroup& chosen = workspace_.view().settings().rowGroup;
    for (int k = 0; chosen && k < countOf(groups_); ++k)
        if (groups_[k]->stem == chosen->stem) return k + 1;
    return 0;
}

void RowChooser::choose(int entry) {
    if (listed_.lock() == workspace_.run().problem)
        workspace_.view().showOnly(entry > 0 ? groups_[entry - 1] : nullptr);
}

}  // namespace dualscope
