#pragma once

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

    Workspace& workspace_;
    QMenu* entrants_ = new QMenu(this);
    DataView* table_;
    std::vector<std::weak_ptr<const Study>> listed_;
};

}  // namespace dualscope
