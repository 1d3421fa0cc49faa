#include "ui/panels/node_bar.h"

#include "solver/analysis/node_story.h"
#include "ui/common/widgets.h"

namespace dualscope {

NodeBar::NodeBar(Workspace& workspace, QWidget* host)
    : QFrame(host), workspace_(workspace), text_(makeLabel({}, "", true)) {
    setObjectName("card");
    text_->setAccessibleName("This node");
    QHBoxLayout* row = rowOf({text_, makeButton("Back to the search tree", "Show the search, with this node marked",
                                                [this] { workspace_.backToSearch(); })});
    row->setContentsMargins(10, 3, 3, 3);
    row->setStretch(0, 1);
    setLayout(row);
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Maximum);
    hide();
    workspace.follow(host, changed::run, [this](unsigned) { refresh(); });
}

void NodeBar::refresh() {
    const NodeLink* link = workspace_.nodeLink();
    setVisible(link != nullptr);
    if (link == nullptr) return;
    const Run& search = link->search->run;
    text_->setText(qt("Node " + std::to_string(link->node) + " of the search on " + search.problem->name() + ". " +
                      nodeRulesText(search, link->node)));
    text_->setToolTip(plainTip(qt(nodeResultText(search, link->node))));
}

}  // namespace dualscope
