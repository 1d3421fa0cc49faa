#pragma once

#include <QComboBox>

#include "ui/workspace/workspace.h"

namespace dualscope {

/// Chooses the group of rows that the duals' views show. It is hidden unless the rows fall into groups.
class RowChooser : public QComboBox {
public:
    /// `host` stays visible, and so hears of the runs for it.
    RowChooser(Workspace& workspace, QWidget* host);

private:
    void listGroups();
    void choose(int entry);
    int chosenEntry() const;

    Workspace& workspace_;
    std::weak_ptr<const Problem> listed_;
    std::vector<SharedRowGroup> groups_;
};

}  // namespace dualscope
