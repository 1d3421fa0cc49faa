#pragma once

#include <QGridLayout>
#include <QMenu>

#include "ui/common/data_view.h"
#include "ui/workspace/workspace.h"

namespace dualscope {

/// The pinned runs of the problem, overlaid, with a table of their effort.
class ComparePage : public QWidget {
public:
    explicit ComparePage(Workspace& workspace);

private:
    void race();
    void refresh();
    /// Fills the page with this pane, or brings all four back.
    void enlarge(int slot);

    Workspace& workspace_;
    QMenu* entrants_ = new QMenu(this);
    DataView* table_;
    QGridLayout* grid_ = new QGridLayout(this);
    std::vector<QWidget*> panes_;
    int enlarged_ = -1;
    std::vector<std::weak_ptr<const Study>> listed_;
};

}  // namespace dualscope
